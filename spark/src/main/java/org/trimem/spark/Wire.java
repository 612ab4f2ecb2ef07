package org.trimem.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.trimem.api.TrimemException;
import org.trimem.core.plan.Plan;

/**
 * The bytes that pass between one application's driver and its executors; no file is ever read with this. It is Java's
 * serialisation whatever {@code spark.serializer} says, since Kryo takes neither lambdas nor records.
 */
final class Wire {
    private Wire() {}

    static byte[] write(Object value) {
        return write(value, UnaryOperator.identity());
    }

    /** Writes a value that may hold the plan's aggregator, which travels as its name and settings. */
    static byte[] write(Object value, Plan plan) {
        Serializable name = plan.aggregatorByName();
        return write(value, part -> part == plan.aggregator() ? name : part);
    }

    private static byte[] write(Object value, UnaryOperator<Object> replacement) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Replacing(bytes, replacement)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new TrimemException(
                    "A function on the columns holds a " + e.getMessage() + ", which cannot be sent to the executors. "
                            + "Have the model's functions capture only arrays and numbers.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new InContext(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new TrimemException(
                    "An executor lacks the class " + e.getMessage() + ". Pass its jar to Spark with --jars.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Replacing extends ObjectOutputStream {
        private final UnaryOperator<Object> replacement;

        Replacing(OutputStream out, UnaryOperator<Object> replacement) throws IOException {
            super(out);
            this.replacement = replacement;
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object part) {
            return replacement.apply(part);
        }
    }

    /** Finds classes where Spark puts those of {@code --jars}. */
    private static final class InContext extends ObjectInputStream {
        InContext(InputStream in) throws IOException {
            super(in);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        description.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                return super.resolveClass(description);
            }
        }
    }
}
