using System.ComponentModel;
using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace SafeTest.Setup;

/// <summary>
/// Lets SafeTest see the results, by wrapping xUnit's own framework. The build adds it to an assembly that names no other framework.
/// Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class XunitResultsAttribute : Attribute, ITestFrameworkAttribute
{
    Type ITestFrameworkAttribute.FrameworkType => typeof(Framework);

    private sealed class Framework(string? configFileName) : XunitTestFramework(configFileName)
    {
        // xUnit 3 calls this constructor.
        public Framework()
            : this(null)
        {
        }

        protected override ITestFrameworkExecutor CreateExecutor(Assembly assembly)
        {
            var own = base.CreateExecutor(assembly);
            DisposalTracker.Add(own);
            return new Executor(own, assembly);
        }
    }

    private sealed class Executor(ITestFrameworkExecutor own, Assembly tests) : ITestFrameworkExecutor
    {
        public async ValueTask RunTestCases(
            IReadOnlyCollection<ITestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions,
            CancellationToken? cancellationToken)
        {
            await own.RunTestCases(testCases, ResultSink.Begin(executionMessageSink, tests), executionOptions, cancellationToken);
        }
    }
}
