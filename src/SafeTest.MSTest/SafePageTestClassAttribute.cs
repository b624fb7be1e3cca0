using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using SafeTest.Sessions;

namespace SafeTest.Setup;

/// <summary>
/// Lets SafeTest see the results of a class's tests. The build puts it in place of <c>[TestClass]</c> on a <see cref="SafePageTest"/>.
/// Not for use in source code.
/// </summary>
/// <param name="testClass">The class that has this attribute.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SafePageTestClassAttribute(Type testClass) : TestClassAttribute
{
    /// <summary>The class that has this attribute.</summary>
    public Type TestClass { get; } = testClass;

    /// <summary>MSTest calls this for each test that it is about to run, before the class's initializers.</summary>
    public override TestMethodAttribute? GetTestMethodAttribute(TestMethodAttribute testMethodAttribute)
    {
        SharedSteps.Expect(TestClass, testMethodAttribute);
        return new WatchingAttribute(TestClass, testMethodAttribute);
    }

    [SuppressMessage("Usage", "MSTEST0057", Justification = "It is never written in source, and has the wrapped attribute's position.")]
    private sealed class WatchingAttribute(Type testClass, TestMethodAttribute own)
        : TestMethodAttribute(own.DeclaringFilePath, own.DeclaringLineNumber ?? -1)
    {
        private readonly ConcurrentDictionary<string, int> attempts = new();

        public override Task<TestResult[]> ExecuteAsync(ITestMethod testMethod) =>
            own.ExecuteAsync(WatchedMethod.Around(testMethod, testClass, CountAttempt));

        private int CountAttempt(TestDescription test) => attempts.AddOrUpdate(test.RowKey ?? "", 1, (_, count) => count + 1);
    }
}
