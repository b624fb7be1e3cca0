using System.Reflection;
using SafeTest.Sessions;

namespace SafeTest;

/// <summary>Which test a hook runs for.</summary>
public sealed class SafeTestInfo
{
    private readonly TestDescription test;

    internal SafeTestInfo(TestDescription test) => this.test = test;

    /// <summary>The test's class.</summary>
    public Type Class => test.Class;

    /// <summary>The name of the test's method.</summary>
    public string MethodName => test.Method;

    /// <summary>What the runner calls the test, which for a data row includes its arguments.</summary>
    public string DisplayName => test.DisplayName;

    /// <summary>The attribute of a type on the test's method, else on its class, else on its assembly.</summary>
    public T? FindAttribute<T>()
        where T : Attribute => Nearest(Class, test.TestMethod, attribute => attribute is T) is [T found, ..] ? found : null;

    internal static IEnumerable<MethodInfo> Methods(Type testClass) => testClass.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance);

    /// <summary>The wanted attributes at the nearest place that has any. What a method or class has itself is nearer than what it inherits.</summary>
    internal static IReadOnlyList<object> Nearest(Type testClass, MethodInfo? method, Func<object, bool> isWanted) =>
        new[] { method?.GetCustomAttributes(inherit: false), method?.GetCustomAttributes(inherit: true) }
            .Concat(Lineage(testClass).Select(type => type.GetCustomAttributes(inherit: false)))
            .Append(testClass.Assembly.GetCustomAttributes(inherit: false))
            .Select(attributes => attributes?.Where(isWanted).ToList())
            .FirstOrDefault(found => found is { Count: > 0 }) ?? [];

    private static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);
}
