package montecarlo.method.normal;

import java.util.Locale;
import montecarlo.method.Input;
import montecarlo.sampling.normal.BoxMuller;
import montecarlo.sampling.normal.ExponentialRejection;
import montecarlo.sampling.normal.Inversion;
import montecarlo.sampling.normal.Polar;
import montecarlo.sampling.normal.Ziggurat;

/** The algorithms that the page offers. */
enum Way {
    BOX_MULLER("Box–Muller", "a log, a root, a sine and a cosine for each pair"),
    POLAR("Marsaglia's polar method", "a log and a root for each pair"),
    EXPONENTIAL_REJECTION("Rejection from exponentials", "a log and an exp for each attempt"),
    ZIGGURAT("Ziggurat", "mostly a look-up and a multiplication"),
    INVERSION("Inversion", "an approximation to the normal quantile");

    private final String title;
    private final String arithmetic;

    Way(String title, String arithmetic) {
        this.title = title;
        this.arithmetic = arithmetic;
    }

    static Way chosen(String value) {
        return valueOf(value.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    Input.Choice choice() {
        return new Input.Choice(name().toLowerCase(Locale.ROOT).replace('_', '-'), title);
    }

    String title() {
        return title;
    }

    String arithmetic() {
        return arithmetic;
    }

    Exhibit exhibit(int layers) {
        return switch (this) {
            case BOX_MULLER -> new BoxMullerExhibit(new BoxMuller());
            case POLAR -> new PolarExhibit(new Polar());
            case EXPONENTIAL_REJECTION -> new RejectionExhibit(new ExponentialRejection());
            case ZIGGURAT -> new ZigguratExhibit(Ziggurat.of(layers));
            case INVERSION -> new InversionExhibit(new Inversion());
        };
    }
}
