using System.Reflection;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Builders;
using SafeTest.Links;

namespace SafeTest;

/// <summary>How NUnit would run a test, for deep links.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NUnitFrameworkAttribute : TestFrameworkAttribute
{
    // NUnit's own builder knows every source of rows, and converts the arguments as a run does.
    protected internal override IEnumerable<object?[]> Rows(MethodInfo test) =>
        Cases(new DefaultSuiteBuilder().BuildFrom(new TypeWrapper(test.ReflectedType!))).Where(each => each.MethodName == test.Name).Select(RunningTest.RowOf).Where(row => row is not []);

    protected internal override bool HasConstantRows(MethodInfo test) =>
        test.GetCustomAttributes().Concat(test.GetParameters().SelectMany(parameter => parameter.GetCustomAttributes())).Concat(test.ReflectedType!.GetCustomAttributes())
            .Where(attribute => attribute is ITestBuilder or IParameterDataSource or IFixtureBuilder)
            .All(source => source is CombinatorialAttribute or SequentialAttribute or PairwiseAttribute || IsWrittenOut(source.GetType()));

    protected internal override IEnumerable<MethodInfo> SharedInitializers(Type testClass) => testClass.Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(SetUpFixtureAttribute)) && (!type.IsAbstract || type.IsSealed))
        .Where(type => type.Namespace is null || $"{testClass.Namespace}.".StartsWith(type.Namespace + ".", StringComparison.Ordinal))
        .OrderBy(type => type.Namespace?.Length)
        .SelectMany(type => Users<OneTimeSetUpAttribute>(BaseFirst(type)).Select(method => type.GetMethod(method.Name, Type.EmptyTypes) ?? method))
        .Concat(Users<OneTimeSetUpAttribute>(BaseFirst(testClass)));

    protected internal override IEnumerable<MethodInfo> Initializers(Type testClass) => Users<SetUpAttribute>(BaseFirst(testClass));

    protected internal override IEnumerable<MethodInfo> Cleanups(Type testClass) => Users<TearDownAttribute>(BaseFirst(testClass).Reverse());

    // NUnit makes up a context for code that it does not run.
    protected internal override object? CreateContext(MethodInfo test, object? instance) => null;

    protected internal override Task<(object?[] Constructor, object?[] Test)> ArgumentsAsync(MethodInfo test, object?[] row)
    {
        var ofFixture = Math.Max(0, row.Length - test.GetParameters().Count(parameter => parameter.ParameterType != typeof(CancellationToken)));
        return Task.FromResult((row[..ofFixture], row[ofFixture..]));
    }

    private static bool IsWrittenOut(Type source) => source == typeof(TestCaseAttribute) || source == typeof(ValuesAttribute) || source == typeof(RangeAttribute) || source == typeof(TestFixtureAttribute);

    private static IEnumerable<ITest> Cases(ITest test) => test.IsSuite ? test.Tests.SelectMany(Cases) : [test];

    private static IEnumerable<MethodInfo> Users<T>(IEnumerable<Type> classes)
        where T : Attribute => classes.Where(type => type != typeof(SafePageTest)).SelectMany(Marked<T>).DistinctBy(method => method.GetBaseDefinition());
}
