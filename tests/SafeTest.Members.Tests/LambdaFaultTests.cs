using Microsoft.Playwright;

namespace MemberTests;

/// <summary>Which exceptions of a lambda fail the test though the app catches them.</summary>
[TestClass]
public class LambdaFaultTests : SafePageTest
{
    private static IEnumerable<Exception> AppsErrors => [new SamlAssertionException(), new PlaywrightException("The PDF was expected to be smaller.")];

    private static IEnumerable<Exception> FailedAssertions => [new AssertFailedException(), new AssertInconclusiveException(), new OwnCheckException()];

    [TestMethod]
    public void An_error_that_only_reads_like_an_assertion_is_the_apps_to_handle()
    {
        foreach (var error in AppsErrors)
        {
            Overrides.Greeter.Answer.With(_ => throw error);

            Assert.AreSame(error, Assert.Throws<Exception>(() => Greeter.Answer()));
        }
    }

    [TestMethod]
    public async Task An_assertion_of_a_known_library_or_one_that_is_marked_as_such_is_a_crash()
    {
        foreach (var error in FailedAssertions)
        {
            var crash = ExpectCrash<Exception>();
            Overrides.Greeter.Answer.With(_ => throw error);

            Assert.Throws<Exception>(() => Greeter.Answer());

            Assert.AreSame(error, await crash.WaitAsync());
        }
    }

    private interface IAssertionException;

    private sealed class SamlAssertionException : Exception;

    private sealed class OwnCheckException : Exception, IAssertionException;
}
