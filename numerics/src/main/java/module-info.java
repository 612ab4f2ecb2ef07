import org.jspecify.annotations.NullMarked;

/** Selection, robust scale, vector kernels and dense solves, for trimem's own modules. */
@NullMarked
module org.trimem.numerics {
    requires ojalgo;
    requires org.apache.commons.numbers.arrays;
    requires org.apache.commons.numbers.gamma;
    requires org.jspecify;

    exports org.trimem.numerics to
            org.trimem.aggregators,
            org.trimem.core,
            org.trimem.model.gmm,
            org.trimem.model.missing,
            org.trimem.model.mor;
}
