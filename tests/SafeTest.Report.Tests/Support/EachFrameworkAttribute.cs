using System.Reflection;

namespace SafeTest.Report.Tests.Support;

/// <summary>A data row for each test framework, and for each runner if the test takes one.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class EachFrameworkAttribute : Attribute, ITestDataSource
{
    public IEnumerable<object[]> GetData(MethodInfo methodInfo) => methodInfo.GetParameters().Length == 1
        ? Frameworks.All.Select(framework => new object[] { framework })
        : Frameworks.All.SelectMany(_ => Enum.GetValues<Runner>(), (framework, runner) => new object[] { framework, runner });

    public string GetDisplayName(MethodInfo methodInfo, object[] data) => $"{methodInfo.Name} ({string.Join(", ", data)})";
}
