package montecarlo.script;

/** A language in which a run can be shown. */
public enum Language {
    R("R", "R"),
    PYTHON("Python", "py");

    private final String label;
    private final String extension;

    Language(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    public String label() {
        return label;
    }

    /** Of a script's file, without the dot. */
    public String extension() {
        return extension;
    }

    public <T> T pick(T inR, T inPython) {
        return this == R ? inR : inPython;
    }
}
