package montecarlo;

final class Main {}
