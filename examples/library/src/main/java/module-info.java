import org.jspecify.annotations.NullMarked;

/** Research programs that use trimem as a library. */
@NullMarked
module org.example.research {
    requires ojalgo;
    requires org.trimem;
}
