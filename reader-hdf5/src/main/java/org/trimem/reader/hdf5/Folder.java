package org.trimem.reader.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.List;
import java.util.Optional;
import org.trimem.io.spi.TableSink;

/**
 * A group of an HDF5 file. Links are passed over, since one may lead to another file.
 *
 * @param group the group
 * @param table what is told of the bytes that are unpacked, and words the refusals
 */
record Folder(Group group, TableSink table) {
    boolean has(String name) {
        return child(name).isPresent();
    }

    /** The names of its members, in the alphabet's order. */
    List<String> names() {
        return group.getChildren().keySet().stream().filter(this::has).sorted().toList();
    }

    boolean isFolder(String name) {
        return child(name).filter(Group.class::isInstance).isPresent();
    }

    List<Folder> folders() {
        return names().stream().filter(this::isFolder).map(this::folder).toList();
    }

    Folder folder(String name) {
        return new Folder(member(name, Group.class), table);
    }

    Cells cells(String name) {
        return new Cells(member(name, Dataset.class), table);
    }

    /** An attribute as strings, of which there are none if it is absent. */
    List<String> attribute(String name) {
        Attribute attribute = group.getAttribute(name);
        return attribute == null || attribute.isEmpty() ? List.of() : Cells.strings(attribute.getData());
    }

    private Optional<Node> child(String name) {
        return Optional.ofNullable(group.getChildren().get(name)).filter(node -> !node.isLink());
    }

    private <T extends Node> T member(String name, Class<T> kind) {
        return child(name)
                .filter(kind::isInstance)
                .map(kind::cast)
                .orElseThrow(() -> table.refuse("the file lacks " + group.getPath() + name + ". Export it again."));
    }
}
