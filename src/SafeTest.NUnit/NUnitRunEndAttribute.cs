using System.ComponentModel;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using SafeTest.Core;

namespace SafeTest.Setup;

/// <summary>
/// Watches the results, and ends SafeTest's run after the last test and the user's own set-up fixtures.
/// The build adds it. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class NUnitRunEndAttribute : Attribute, ITestAction
{
    private const int TestsFailed = 2;

    ActionTargets ITestAction.Targets => ActionTargets.Suite;

    void ITestAction.BeforeTest(ITest test) => ResultListener.AddTo(TestExecutionContext.CurrentContext);

    void ITestAction.AfterTest(ITest test)
    {
        var tests = ((TestAssembly)test).Assembly!;
        try
        {
            Task.Run(() => TestRun.EndAsync(tests)).GetAwaiter().GetResult();
        }
        catch (Exception exception)
        {
            // NUnit catches nothing here.
            TestExecutionContext.CurrentContext.CurrentResult.RecordTearDownException(exception);
            if (TestProcess.IsProgramOf(tests))
            {
                // On Microsoft.Testing.Platform, NUnit prints the error of a one-time tear-down and still exits with 0.
                AppDomain.CurrentDomain.ProcessExit += (_, _) => FailProcess();
            }
        }
    }

    private static void FailProcess()
    {
        if (Environment.ExitCode == 0)
        {
            Environment.ExitCode = TestsFailed;
        }
    }
}
