package org.trimem.io.xlsx;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.io.message.Origin;

/** Turns whatever reading a damaged workbook throws, which may be any unchecked exception, into a refusal. */
final class Damage {
    private Damage() {}

    /** A step of reading. */
    @FunctionalInterface
    interface Call<T> {
        T run() throws IOException;
    }

    static <T> T guard(Origin origin, Call<T> call) {
        try {
            return call.run();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw refusal(origin, e);
        }
    }

    static InputException refusal(Origin origin, @Nullable Exception cause) {
        return origin.refuse("the workbook is damaged. Open it and save it again, as .xlsx or CSV.", cause);
    }
}
