package org.trimem.distribution.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.trimem.api.spi.GradientModel;

/** Packs {@link LeastSquares} as a plugin to drop in. */
public final class PluginJar {
    private PluginJar() {}

    /** Writes the jar into that folder. */
    public static Path in(Path folder) throws IOException {
        Path jar = folder.resolve("squares.jar");
        String name = LeastSquares.class.getName();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = LeastSquares.class.getResourceAsStream("LeastSquares.class")) {
            out.putNextEntry(new JarEntry(name.replace('.', '/') + ".class"));
            code.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/" + GradientModel.class.getName()));
            out.write(name.getBytes(UTF_8));
        }
        return jar;
    }
}
