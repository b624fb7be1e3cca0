using System.Reflection;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace SafeTest;

/// <summary>How xUnit would run a test, for deep links.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class XunitFrameworkAttribute : Links.TestFrameworkAttribute
{
    protected internal override IEnumerable<object?[]> Rows(MethodInfo test) =>
        from source in Sources(test)
        from row in Task.Run(() => source.GetData(test, new DisposalTracker()).AsTask()).GetAwaiter().GetResult()
        select TypeHelper.ConvertArguments(test.ResolveMethodArguments(row.GetData()), [.. test.GetParameters().Select(parameter => parameter.ParameterType)]);

    protected internal override bool HasConstantRows(MethodInfo test) => Sources(test).All(source => source is InlineDataAttribute);

    protected internal override IEnumerable<MethodInfo> SharedInitializers(Type testClass) => [];

    protected internal override IEnumerable<MethodInfo> Initializers(Type testClass) => [typeof(SafePageTest).GetMethod(nameof(SafePageTest.InitializeAsync))!];

    protected internal override IEnumerable<MethodInfo> Cleanups(Type testClass) =>
        [typeof(SafePageTest).GetMethod(nameof(SafePageTest.DisposeAsync))!, .. testClass.IsAssignableTo(typeof(IDisposable)) ? typeof(IDisposable).GetMethods() : []];

    protected internal override object? CreateContext(MethodInfo test, object? instance) => null;

    protected internal override async Task<(object?[] Constructor, object?[] Test)> ArgumentsAsync(MethodInfo test, object?[] row) =>
        (await DeepLinkFixtures.ForAsync(test.ReflectedType!), row);

    private static IEnumerable<IDataAttribute> Sources(MethodInfo test) => ExtensibilityPointFactory.GetMethodDataAttributes(test);
}
