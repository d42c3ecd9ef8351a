/**
 * The Java API: describe a {@link smelt.api.Problem}, give it to {@link smelt.api.Smelt#solve}, and read the {@link
 * smelt.api.Answer}. A failure is a {@link smelt.runtime.SmeltException}. This package and that exception with its
 * {@link smelt.runtime.ErrorType} are all that stays compatible from release to release.
 */
package smelt.api;
