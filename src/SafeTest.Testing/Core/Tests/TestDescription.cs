using System.ComponentModel;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SafeTest.Core.Values;

namespace SafeTest.Sessions;

/// <summary>Which test is running, as its runner's adapter tells it.</summary>
/// <param name="testClass">The class that the runner has made an instance of.</param>
/// <param name="method">The name of the test method.</param>
/// <param name="row">The arguments of a data row, after those of the class if it has rows too, or null.</param>
/// <param name="displayName">What the runner calls the test.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TestDescription(Type testClass, string method, IReadOnlyList<object?>? row, string displayName)
{
    private static readonly AsyncLocal<TestDescription?> DeepLinked = new();

    /// <summary>The test that the calling code runs for a deep link. Null under a test runner.</summary>
    public static TestDescription? OfDeepLink
    {
        get => DeepLinked.Value;
        internal set => DeepLinked.Value = value;
    }

    internal Type Class => testClass;

    internal string Method => method;

    /// <summary>The method whose attributes apply. Unless the runner tells it, this is the overload that takes the row.</summary>
    internal MethodInfo? TestMethod
    {
        get => field ??= SafeTestInfo.Methods(testClass).Where(each => each.Name == method).MaxBy(FitOf);
        init;
    }

    internal IReadOnlyList<object?>? Row => row;

    internal string DisplayName => displayName;

    internal string FullName => $"{testClass.FullName}.{method}";

    /// <summary>Identifies a data row by its arguments. A runner and a deep link both know those, but not the row's position.</summary>
    internal string? RowKey => row is null ? null : Hash(ValueText.OfCall(row));

    /// <summary>The deep link, relative to the app's base address.</summary>
    internal string DeepLink
    {
        get
        {
            var rowQuery = RowKey is { } key ? "&row=" + key : "";
            return $"_safetest/open?test={Uri.EscapeDataString(FullName)}{rowQuery}";
        }
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];

    private (bool Count, int Types) FitOf(MethodInfo overload)
    {
        var parameters = overload.GetParameters();
        var arguments = row ?? [];
        var fitting = parameters.Zip(arguments).Count(pair => pair.First.ParameterType.IsInstanceOfType(pair.Second));
        return (parameters.Length == arguments.Count, fitting);
    }
}
