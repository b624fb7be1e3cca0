using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using SafeTest.Sessions;

namespace SafeTest.Setup;

/// <summary>
/// What the build puts in place of <c>[TestClass]</c> on a <see cref="SafePageTest"/>, to see the results of its tests. Not for use in source
/// code.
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

    [SuppressMessage("Usage", "MSTEST0057", Justification = "It is never written in source, and has the place of the attribute that it wraps.")]
    private sealed class WatchingAttribute(Type testClass, TestMethodAttribute own) : TestMethodAttribute(own.DeclaringFilePath, own.DeclaringLineNumber ?? -1)
    {
        private readonly ConcurrentDictionary<string, int> attempts = new();

        public override Task<TestResult[]> ExecuteAsync(ITestMethod testMethod) => own.ExecuteAsync(WatchedMethod.Around(testMethod, testClass, CountAttempt));

        private int CountAttempt(TestDescription test) => attempts.AddOrUpdate(test.RowKey ?? "", 1, (_, count) => count + 1);
    }
}
