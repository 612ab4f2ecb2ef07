package org.trimem.reader.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Gives a leaf's stored values their meaning. Dates and booleans are text, as in a CSV file, and a duration is a number of days. */
final class Values {
    /** The Julian day of 1 January 1970, from which the oldest kind of timestamp counts. */
    private static final int JULIAN_EPOCH = 2_440_588;

    /** Equal cells share a string, unless there are so many kinds that they are names. */
    private static final int MOST_SHARED = 1024;

    private static final long NANOSECONDS_A_DAY = Duration.ofDays(1).toNanos();

    private static final int HALF_FRACTION_BITS = 10;
    private static final int HALF_TOP_EXPONENT = 31;
    private static final int HALF_BIAS = 15;

    private final SchemaElement element;
    private final Type type;
    private final LogicalType logical;

    /** The older name of the logical type, which writers give as well wherever there is one; else empty. */
    private final String converted;

    private final boolean levels;
    private final @Nullable ChronoUnit duration;
    private final Map<String, String> shared = new HashMap<>();

    /** The values of a leaf that may be declared a category, or durations in some unit. */
    Values(Leaf leaf, boolean category, @Nullable ChronoUnit declaredUnit) {
        element = leaf.element();
        type = element.getType();
        logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        converted = element.isSetConverted_type() ? element.getConverted_type().name() : "";
        levels = category || converted.equals("ENUM");
        // Some writers store a duration as a time of day, in that type's unit.
        duration = declaredUnit != null && isTime() ? unit() : declaredUnit;
    }

    boolean areLevels() {
        return levels;
    }

    boolean areDurations() {
        return duration != null && type == Type.INT64;
    }

    boolean areNumbers() {
        return switch (type) {
            case FLOAT, DOUBLE -> true;
            case INT32, INT64 -> areDurations() || (!isDate() && !isTime() && !isTimestamp());
            default -> isDecimal() || logical.isSetFLOAT16();
        };
    }

    /** The cell's value, if they {@linkplain #areNumbers are numbers}. */
    double number(ColumnReader cell) {
        if (duration != null && areDurations()) {
            long unitsADay = NANOSECONDS_A_DAY / duration.getDuration().toNanos();
            return (double) cell.getLong() / (double) unitsADay;
        }
        return switch (type) {
            case DOUBLE -> cell.getDouble();
            case FLOAT -> cell.getFloat();
            default ->
                logical.isSetFLOAT16()
                        ? half(littleEndian(cell).getShort())
                        : exact(cell).doubleValue();
        };
    }

    /** Any cell as text. */
    String text(ColumnReader cell) {
        String text = areNumbers() ? digits(cell) : spell(cell);
        String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(text, text) : shared.get(text);
        return known == null ? text : known;
    }

    private String digits(ColumnReader cell) {
        if (type != Type.DOUBLE && type != Type.FLOAT && !logical.isSetFLOAT16() && !areDurations()) {
            return exact(cell).toPlainString();
        }
        double number = number(cell);
        // A level must be the same text as when a CSV file gives it as a number.
        return levels && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    private String spell(ColumnReader cell) {
        return switch (type) {
            case BOOLEAN -> cell.getBoolean() ? "TRUE" : "FALSE";
            case INT32, INT64 -> moment(type == Type.INT32 ? cell.getInteger() : cell.getLong());
            case INT96 -> {
                ByteBuffer bytes = littleEndian(cell);
                long nanoseconds = bytes.getLong();
                yield LocalDate.ofEpochDay((long) bytes.getInt() - JULIAN_EPOCH)
                        .atStartOfDay()
                        .plusNanos(nanoseconds)
                        .toString();
            }
            case FIXED_LEN_BYTE_ARRAY ->
                HexFormat.of().formatHex(cell.getBinary().getBytes());
            default -> cell.getBinary().toStringUsingUTF8();
        };
    }

    private String moment(long count) {
        if (isDate()) {
            return LocalDate.ofEpochDay(count).toString();
        }
        LocalDateTime moment = LocalDate.EPOCH.atStartOfDay().plus(count, unit());
        return isTime() ? moment.toLocalTime().toString() : moment.toString();
    }

    private ChronoUnit unit() {
        if (!logical.isSetTIME() && !logical.isSetTIMESTAMP()) {
            return converted.endsWith("MILLIS") ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
        }
        TimeUnit unit = logical.isSetTIME()
                ? logical.getTIME().getUnit()
                : logical.getTIMESTAMP().getUnit();
        if (unit.isSetNANOS()) {
            return ChronoUnit.NANOS;
        }
        return unit.isSetMILLIS() ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
    }

    private BigDecimal exact(ColumnReader cell) {
        int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : isDecimal() ? element.getScale() : 0;
        boolean unsigned = converted.startsWith("UINT")
                || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned());
        return switch (type) {
            case INT32 ->
                BigDecimal.valueOf(unsigned ? Integer.toUnsignedLong(cell.getInteger()) : cell.getInteger(), scale);
            case INT64 ->
                unsigned && cell.getLong() < 0
                        ? new BigDecimal(Long.toUnsignedString(cell.getLong()))
                        : BigDecimal.valueOf(cell.getLong(), scale);
            default -> new BigDecimal(new BigInteger(cell.getBinary().getBytes()), scale);
        };
    }

    /** The value of IEEE 754's half precision. */
    private static double half(short bits) {
        int exponent = (bits >> HALF_FRACTION_BITS) & HALF_TOP_EXPONENT;
        double fraction = Math.scalb((double) (bits & ((1 << HALF_FRACTION_BITS) - 1)), -HALF_FRACTION_BITS);
        double size =
                exponent == 0 ? Math.scalb(fraction, 1 - HALF_BIAS) : Math.scalb(1 + fraction, exponent - HALF_BIAS);
        if (exponent == HALF_TOP_EXPONENT) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return bits < 0 ? -size : size;
    }

    private static ByteBuffer littleEndian(ColumnReader cell) {
        return ByteBuffer.wrap(cell.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private boolean isDecimal() {
        return logical.isSetDECIMAL() || converted.equals("DECIMAL");
    }

    private boolean isDate() {
        return logical.isSetDATE() || converted.equals("DATE");
    }

    private boolean isTime() {
        return logical.isSetTIME() || converted.startsWith("TIME_");
    }

    private boolean isTimestamp() {
        return logical.isSetTIMESTAMP() || converted.startsWith("TIMESTAMP_");
    }
}
