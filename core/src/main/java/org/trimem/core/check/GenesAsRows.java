package org.trimem.core.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.numerics.Samples;

/** Finds a table that has its samples in columns, by the names of its rows or of its columns. */
final class GenesAsRows implements Check {
    /** Accessions of Ensembl, RefSeq, model organisms, arrays and UniProt's entries, and numbered features. */
    private static final Pattern ACCESSION = Pattern.compile("ENS[A-Z]{0,4}[GTP]\\d{6,}.*|[NX][MRP]_\\d{5,}.*|FBgn\\d+|"
            + "WBGene\\d+|AT[1-5CM]G\\d{5}.*|Y[A-P][LR]\\d{3}[WC].*|.+_(at|st)|ILMN_\\d+|A_\\d\\d_P\\d+|cg\\d{8}|rs\\d{4,}|"
            + "[a-z]{3}-(miR|mir|let)-.+|(sp|tr)\\|.+|HMDB\\d+|"
            + "(?i:gene|probe|transcript|protein|peptide|metabolite|z?otu|asv|taxon|feature)[ ._-]?\\d+");

    /** Large families of human and mouse genes, some of which are in any list of symbols. */
    private static final Pattern GENE_FAMILY = Pattern.compile(
            "(?i)(M?RP[LS]|ZNF|ZFP|TMEM|CCDC|KRT|CXCL|CCL|RAB|USP|LINC)\\d+[A-Z]?|(SLC|COL|CYP)\\d+[A-Z]\\d+|"
                    + "(NDUF|PSM)[A-Z]\\d+|C\\d+orf\\d+");

    /** Accessions of GEO, the read archives and TCGA, droplets' barcodes, and numbered samples. */
    private static final Pattern SAMPLE = Pattern.compile("(GSM|[SED]R[RSX]|SAMN)\\d{4,}.*|TCGA[-.].+|GTEX[-.].+|"
            + "[ACGT]{12,}([-.]\\d+)?|.+\\.(bam|CEL)(\\.gz)?|(?i:sample|patient|subject|donor)[ ._-]?\\d+");

    /** This many names show what kind they are. */
    private static final int SAMPLED_NAMES = 500;

    /** The families make up about a tenth of all symbols, and no other list has a fraction of that. */
    private static final double FAMILY_SHARE = 0.02;

    private static final int FEWEST_IN_FAMILIES = 3;

    /** Fewer columns are more likely statistics of each gene, and as samples could not be fitted. */
    private static final int FEWEST_SAMPLES = 5;

    @Override
    public Optional<String> warning(CheckedTable table) {
        int[] measurements = table.someMeasurements();
        if (table.response().isPresent() || measurements.length < FEWEST_SAMPLES) {
            return Optional.empty();
        }
        List<String> names = Arrays.stream(measurements).mapToObj(table::name).toList();
        return table.texts()
                .filter(text -> namesGenes(text, table))
                .findFirst()
                .map(text -> "The rows are named like genes or other features, such as \""
                        + text.cells().get(0) + "\"")
                .or(() -> Optional.of(
                                "The columns are named like samples, such as \"" + names.get(names.size() - 1) + "\"")
                        .filter(unused -> 2 * matching(names, SAMPLE) > names.size()))
                .map(sign -> sign
                        + ", but each row was fitted as a sample. If the samples are the columns, pass --transpose.");
    }

    private static boolean namesGenes(Column.Text text, CheckedTable table) {
        List<String> labels = IntStream.of(Samples.evenly(text.size(), SAMPLED_NAMES))
                .mapToObj(text.cells()::get)
                .distinct()
                .toList();
        if (2 * labels.size() <= Math.min(text.size(), SAMPLED_NAMES)) {
            return false;
        }
        // A table that was turned keeps the title of its genes over the id, which then names samples.
        boolean isId =
                table.data().id().filter(id -> id.name().equals(text.name())).isPresent();
        return (!isId && Vocabulary.FEATURE.has(text.name()))
                || 2 * matching(labels, ACCESSION) > labels.size()
                || matching(labels, GENE_FAMILY) >= Math.max(FEWEST_IN_FAMILIES, FAMILY_SHARE * labels.size());
    }

    private static long matching(List<String> names, Pattern kind) {
        return names.stream().filter(kind.asMatchPredicate()).count();
    }
}
