using SafeTest.Features.Reporting;

namespace SafeTest.Report.Tests;

[TestClass]
public class ErrorTextTests
{
    [TestMethod]
    public void An_apps_exception_that_is_named_as_a_runners_wrapper_is_not_unwrapped()
    {
        var error = new TestFailedException();

        Assert.AreSame(error, ErrorText.Unwrap(error));
    }

    private sealed class TestFailedException() : Exception("The patient's test has failed.", new IOException());
}
