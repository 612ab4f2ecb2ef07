package org.trimem.io.npy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The NumPy types that are plain numbers. */
enum ElementType {
    FLOAT64("f8"),
    FLOAT32("f4"),
    INT64("i8"),
    INT32("i4"),
    INT16("i2"),
    INT8("i1"),
    UINT64("u8"),
    UINT32("u4"),
    UINT16("u2"),
    UINT8("u1"),
    BOOL("b1");

    private final String code;

    ElementType(String code) {
        this.code = code;
    }

    /** The type that NumPy spells so, after the sign of its byte order. */
    static Optional<ElementType> of(String code) {
        return Arrays.stream(values()).filter(type -> type.code.equals(code)).findFirst();
    }

    int bytes() {
        return code.charAt(1) - '0';
    }

    double next(ByteBuffer buffer) {
        return switch (this) {
            case FLOAT64 -> buffer.getDouble();
            case FLOAT32 -> buffer.getFloat();
            case INT64 -> (double) buffer.getLong();
            case INT32 -> buffer.getInt();
            case INT16 -> buffer.getShort();
            case INT8 -> buffer.get();
            case UINT64 -> unsigned(buffer.getLong());
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
            case UINT16 -> Short.toUnsignedInt(buffer.getShort());
            case UINT8, BOOL -> Byte.toUnsignedInt(buffer.get());
        };
    }

    /** Halving keeps the lowest bit, so that the result is rounded only once. */
    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    }
}
