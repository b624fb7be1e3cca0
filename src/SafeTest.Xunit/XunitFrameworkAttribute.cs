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
        Sources(test).SelectMany(source => RowsFrom(source, test)).Select(row => ArgumentsOf(row, test));

    protected internal override bool HasConstantRows(MethodInfo test) => Sources(test).All(source => source is InlineDataAttribute);

    protected internal override IEnumerable<MethodInfo> SharedInitializers(Type testClass) => [];

    protected internal override IEnumerable<MethodInfo> Initializers(Type testClass) =>
        [typeof(SafePageTest).GetMethod(nameof(SafePageTest.InitializeAsync))!];

    protected internal override IEnumerable<MethodInfo> Cleanups(Type testClass)
    {
        var dispose = testClass.IsAssignableTo(typeof(IDisposable)) ? typeof(IDisposable).GetMethods() : [];
        return [typeof(SafePageTest).GetMethod(nameof(SafePageTest.DisposeAsync))!, .. dispose];
    }

    protected internal override object? CreateContext(MethodInfo test, object? instance) => null;

    protected internal override async Task<(object?[] Constructor, object?[] Test)> ArgumentsAsync(MethodInfo test, object?[] row) =>
        (await DeepLinkFixtures.ForAsync(test.ReflectedType!), row);

    private static IEnumerable<IDataAttribute> Sources(MethodInfo test) => ExtensibilityPointFactory.GetMethodDataAttributes(test);

    private static IEnumerable<ITheoryDataRow> RowsFrom(IDataAttribute source, MethodInfo test) =>
        Task.Run(() => source.GetData(test, new DisposalTracker()).AsTask()).GetAwaiter().GetResult();

    private static object?[] ArgumentsOf(ITheoryDataRow row, MethodInfo test)
    {
        var arguments = test.ResolveMethodArguments(row.GetData());
        return TypeHelper.ConvertArguments(arguments, [.. test.GetParameters().Select(parameter => parameter.ParameterType)]);
    }
}
