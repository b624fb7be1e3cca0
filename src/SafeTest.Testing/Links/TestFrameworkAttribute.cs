using System.ComponentModel;
using System.Reflection;

namespace SafeTest.Links;

/// <summary>What a deep link needs to know of a test runner in order to do without it. An adapter puts one on its <c>SafePageTest</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public abstract class TestFrameworkAttribute : Attribute
{
    /// <summary>The arguments of each of a test's data rows.</summary>
    protected internal abstract IEnumerable<object?[]> Rows(MethodInfo test);

    /// <summary>The static methods that run once before the first test of a class, in order.</summary>
    protected internal abstract IEnumerable<MethodInfo> SharedInitializers(Type testClass);

    /// <summary>The instance methods that run before each test, in order.</summary>
    protected internal abstract IEnumerable<MethodInfo> Initializers(Type testClass);

    /// <summary>The user's instance methods that run after each test, in order.</summary>
    protected internal abstract IEnumerable<MethodInfo> Cleanups(Type testClass);

    /// <summary>Stands in for the runner's context object, and gives it to the test's instance where there is one.</summary>
    protected internal abstract object? CreateContext(MethodInfo test, object? instance);
}
