package montecarlo.method.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Writes a series' numbers briefly, with null for a gap, and reads them back. */
final class Coordinates {
    private Coordinates() {}

    static final class Writer extends JsonSerializer<double[]> {
        private static final int DIGITS = 5;
        private static final long[] TENS =
                LongStream.iterate(1, ten -> 10 * ten).limit(15).toArray();

        @Override
        public void serialize(double[] values, JsonGenerator out, SerializerProvider provider) throws IOException {
            int digits = digitsThatShow(values);
            StringBuilder text = new StringBuilder(8 * values.length + 2).append('[');
            for (double value : values) {
                append(text.length() > 1 ? text.append(',') : text, value, digits);
            }
            out.writeRawValue(text.append(']').toString());
        }

        /** More are needed where the values differ only far down, as those of 1e9 + x do. */
        private static int digitsThatShow(double[] values) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (double value : values) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            double shared = Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low));
            return shared < 9 ? DIGITS + (int) Math.max(0, Math.round(shared)) : Integer.MAX_VALUE;
        }

        /** Charts are most of a result, so this is worth doing in whole numbers. */
        private static void append(StringBuilder text, double value, int digits) {
            double size = Math.abs(value);
            if (!Double.isFinite(value)) {
                text.append("null");
            } else if (size < 1e15 && size == Math.rint(size)) {
                text.append((long) value);
            } else if (digits >= TENS.length || size < 1e-290 || size > 1e290) {
                text.append(value);
            } else {
                int places = digits - 1 - (int) Math.floor(Math.log10(size));
                if (places <= 0 || places >= TENS.length) {
                    text.append(Math.round(value * Math.pow(10, places)))
                            .append('e')
                            .append(-places);
                    return;
                }
                long rounded = Math.round(size * TENS[places]);
                int point = text.append(value < 0 ? "-" : "")
                        .append(rounded / TENS[places])
                        .length();
                // The leading 1 holds the fraction's zeros in place, and then becomes the point.
                text.append(TENS[places] + rounded % TENS[places]).setCharAt(point, '.');
            }
        }
    }

    static final class Reader extends JsonDeserializer<double[]> {
        @Override
        public double[] deserialize(JsonParser in, DeserializationContext context) throws IOException {
            DoubleStream.Builder values = DoubleStream.builder();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                values.add(in.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : in.getDoubleValue());
            }
            return values.build().toArray();
        }
    }
}
