using System.ComponentModel;
using System.Reflection;
using Xunit;
using Xunit.v3;

namespace SafeTest.Setup;

/// <summary>
/// Ends SafeTest's run after the last test, as an assembly fixture beside the user's own.
/// The build adds it. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class XunitRunEndAttribute : Attribute, IAssemblyFixtureAttribute
{
    Type IAssemblyFixtureAttribute.AssemblyFixtureType => typeof(SafeTestRun);

    private sealed class SafeTestRun : IAsyncDisposable
    {
        private readonly Assembly tests = MovedProperties.AssemblyOf(TestContext.Current.TestAssembly!);

        public ValueTask DisposeAsync() => new(TestRun.EndAsync(tests));
    }
}
