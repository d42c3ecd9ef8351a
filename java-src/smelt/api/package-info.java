/**
 * The Java API: describe a {@link smelt.api.Problem}, give it to {@link smelt.api.Smelt#solve}, and read the {@link
 * smelt.api.Answer}. A failure is a {@link smelt.runtime.SmeltException}. This package, that exception with its
 * {@link smelt.runtime.ErrorType}, and {@link smelt.runtime.Progress} are all that stays compatible from release to release.
 */
package smelt.api;
