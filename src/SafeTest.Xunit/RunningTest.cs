using SafeTest.Sessions;
using Xunit;
using Xunit.v3;

namespace SafeTest;

/// <summary>The test that xUnit is running for the caller, in SafeTest's terms.</summary>
internal sealed class RunningTest
{
    private readonly ITestContext context = TestContext.Current;
    private readonly int limit;
    private bool isWatched;

    public RunningTest()
    {
        if (context.Test is not IXunitTest && TestDescription.OfDeepLink is null)
        {
            throw new InvalidOperationException(
                "A SafePageTest is one test, and xUnit is running none here. Derive only test classes from it, and no fixture.");
        }

        limit = context.Test is null ? 0 : MovedProperties.TimeoutOf(context.Test);
        TimedOut = limit > 0 ? context.CancellationToken : CancellationToken.None;
    }

    /// <summary>xUnit cancels this just before it reports a test as timed out.</summary>
    public CancellationToken TimedOut { get; }

    public bool HasPassed => context.TestState?.Result == TestResult.Passed;

    public static string ShortName(string displayName, Type testClass)
    {
        var prefix = testClass.FullName + ".";
        return displayName.StartsWith(prefix, StringComparison.Ordinal) ? displayName[prefix.Length..] : displayName;
    }

    public TestDescription Describe(Type testClass)
    {
        var row = ((IXunitTest)context.Test!).TestMethodArguments;
        var name = ShortName(context.Test.TestDisplayName, testClass);
        var method = context.TestMethod!;
        return new(testClass, method.MethodName, row is [] ? null : row, name) { TestMethod = MovedProperties.MethodOf(method) };
    }

    public void Watch(SafePageTest instance) => isWatched = ResultSink.Join(instance, context.Test);

    /// <param name="thrown">What an initializer or clean-up has thrown, which xUnit has not seen yet.</param>
    public TestEnding Ending(Exception? thrown)
    {
        var state = context.TestState;
        var skipReason = SkipReasonOf(thrown);
        var failure = FailureOf(state, skipReason is null ? thrown : null);
        var skip = skipReason is null ? null : TestEnding.ErrorFrom(skipReason, null);
        return new()
        {
            HasFailed = failure is not null,
            IsSkipped = skipReason is not null || state?.Result == TestResult.Skipped,
            Error = failure ?? skip,
            IsReworded = isWatched,
            Write = line => context.TestOutputHelper?.WriteLine(line),
            Attach = Attach,
            CopiesAttachments = true,
            Announce = Console.WriteLine,
            Warn = context.AddWarning,
        };
    }

    private static string? SkipReasonOf(Exception? thrown)
    {
        var isSkip = thrown?.Message.StartsWith(DynamicSkipToken.Value, StringComparison.Ordinal) == true;
        return isSkip ? thrown!.Message[DynamicSkipToken.Value.Length..] : null;
    }

    private static Exception ErrorOf(TestResultState state) =>
        new ErrorTree(state.ExceptionTypes!, state.ExceptionMessages!, state.ExceptionStackTraces!, state.ExceptionParentIndices!).Whole;

    private Exception? FailureOf(TestResultState? state, Exception? thrown)
    {
        if (TimedOut.IsCancellationRequested)
        {
            return TestEnding.ErrorFrom($"The test timed out after {limit} ms, or the run was cancelled.", null);
        }

        return state?.Result == TestResult.Failed ? ErrorOf(state) : thrown;
    }

    private void Attach(string file)
    {
        // xUnit's runners add the extension of the media type.
        var name = Path.GetFileNameWithoutExtension(file);
        var mediaType = Path.GetExtension(file) switch
        {
            ".png" => "image/png",
            ".webm" => "video/webm",
            ".zip" => "application/zip",
            _ => "text/plain",
        };
        var isTaken = context.Attachments?.ContainsKey(name) == true;
        context.AddAttachment(isTaken ? "safetest-" + name : name, File.ReadAllBytes(file), mediaType);
    }
}
