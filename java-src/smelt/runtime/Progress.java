package smelt.runtime;

/**
 * How far a long computation has come. This is public API.
 *
 * @param stage what it is doing, in words that may change between releases
 * @param steps the modular images and candidates that it has finished in this stage
 * @param seconds the time since it began
 */
public record Progress(String stage, long steps, double seconds) {}
