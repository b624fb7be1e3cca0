using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace SafeTest;

/// <summary>Reads by name what xUnit 4 has moved to other interfaces, so that one build of this adapter serves 3 and 4.</summary>
internal static class MovedProperties
{
    public static Assembly AssemblyOf(ITestAssembly tests) =>
        Read<Assembly>(typeof(IXunitTestAssembly), nameof(IXunitTestAssembly.Assembly), tests);

    public static MethodInfo MethodOf(ITestMethod test) =>
        Read<MethodInfo>(typeof(IXunitTestMethod), nameof(IXunitTestMethod.Method), test);

    public static int TimeoutOf(ITest test) => Read<int>(typeof(IXunitTest), nameof(IXunitTest.Timeout), test);

    private static T Read<T>(Type owner, string name, object instance)
    {
        var property = owner.GetInterfaces().Prepend(owner).Select(each => each.GetProperty(name)).OfType<PropertyInfo>().First();
        return (T)property.GetValue(instance)!;
    }
}
