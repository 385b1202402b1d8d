package montecarlo.lab.account;

/** @param email in lower case; it is only a name to sign in by, and nothing is sent to it */
public record Instructor(String id, String email, String name) {}
