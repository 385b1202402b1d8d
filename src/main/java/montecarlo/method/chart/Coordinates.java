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

/** Writes a series' numbers briefly, with null for a gap, and reads them back. */
final class Coordinates {
    private Coordinates() {}

    static final class Writer extends JsonSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator out, SerializerProvider provider) throws IOException {
            boolean brief = floatsWillDo(values);
            out.writeStartArray();
            for (double value : values) {
                if (!Double.isFinite(value)) {
                    out.writeNull();
                } else if (brief && Math.abs(value) > 1e-37 && Math.abs(value) < 1e7) {
                    out.writeNumber((float) value);
                } else {
                    out.writeNumber(value);
                }
            }
            out.writeEndArray();
        }

        /** Seven digits are enough unless the values differ only far down, as those of 1e9 + x do. */
        private static boolean floatsWillDo(double[] values) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (double value : values) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            return high - low > 0.01 * Math.max(Math.abs(low), Math.abs(high));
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
