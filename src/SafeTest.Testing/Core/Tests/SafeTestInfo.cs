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

    internal static IEnumerable<MethodInfo> Methods(Type testClass) =>
        testClass.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance);

    /// <summary>
    /// The wanted attributes at the nearest place that has any. A method's or class's own attributes are nearer than inherited ones.
    /// </summary>
    internal static IReadOnlyList<object> Nearest(Type testClass, MethodInfo? method, Func<object, bool> isWanted)
    {
        object[]?[] onMethod = [method?.GetCustomAttributes(inherit: false), method?.GetCustomAttributes(inherit: true)];
        var onClasses = Lineage(testClass).Select(type => type.GetCustomAttributes(inherit: false));
        var onAssembly = testClass.Assembly.GetCustomAttributes(inherit: false);
        foreach (var attributes in onMethod.Concat(onClasses).Append(onAssembly))
        {
            var found = attributes?.Where(isWanted).ToList();
            if (found is { Count: > 0 })
            {
                return found;
            }
        }

        return [];
    }

    private static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);
}
