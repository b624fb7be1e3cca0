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
    private static readonly Type[] ConstantSources =
        [typeof(TestCaseAttribute), typeof(ValuesAttribute), typeof(RangeAttribute), typeof(TestFixtureAttribute)];

    // NUnit's own builder knows every source of rows, and converts the arguments as a run does.
    protected internal override IEnumerable<object?[]> Rows(MethodInfo test)
    {
        var suite = new DefaultSuiteBuilder().BuildFrom(new TypeWrapper(test.ReflectedType!));
        return Cases(suite).Where(each => each.MethodName == test.Name).Select(RunningTest.RowOf).Where(row => row is not []);
    }

    protected internal override bool HasConstantRows(MethodInfo test) => test.GetCustomAttributes()
        .Concat(test.GetParameters().SelectMany(parameter => parameter.GetCustomAttributes()))
        .Concat(test.ReflectedType!.GetCustomAttributes())
        .Where(attribute => attribute is ITestBuilder or IParameterDataSource or IFixtureBuilder)
        .All(IsConstant);

    protected internal override IEnumerable<MethodInfo> SharedInitializers(Type testClass) => SetUpFixturesOf(testClass)
        .SelectMany(OneTimeSetUpsOf)
        .Concat(UserMethods<OneTimeSetUpAttribute>(BaseFirst(testClass)));

    protected internal override IEnumerable<MethodInfo> Initializers(Type testClass) => UserMethods<SetUpAttribute>(BaseFirst(testClass));

    protected internal override IEnumerable<MethodInfo> Cleanups(Type testClass) =>
        UserMethods<TearDownAttribute>(BaseFirst(testClass).Reverse());

    // NUnit makes up a context for code that it does not run.
    protected internal override object? CreateContext(MethodInfo test, object? instance) => null;

    protected internal override Task<(object?[] Constructor, object?[] Test)> ArgumentsAsync(MethodInfo test, object?[] row)
    {
        var ofMethod = test.GetParameters().Count(parameter => parameter.ParameterType != typeof(CancellationToken));
        var ofFixture = Math.Max(0, row.Length - ofMethod);
        return Task.FromResult((row[..ofFixture], row[ofFixture..]));
    }

    private static bool IsConstant(Attribute source) =>
        source is CombinatorialAttribute or SequentialAttribute or PairwiseAttribute || ConstantSources.Contains(source.GetType());

    private static IEnumerable<ITest> Cases(ITest test) => test.IsSuite ? test.Tests.SelectMany(Cases) : [test];

    /// <summary>The set-up fixtures of the class's namespace and of those around it, outermost first.</summary>
    private static IEnumerable<Type> SetUpFixturesOf(Type testClass) => testClass.Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(SetUpFixtureAttribute)) && (!type.IsAbstract || type.IsSealed))
        .Where(type => type.Namespace is null || $"{testClass.Namespace}.".StartsWith(type.Namespace + ".", StringComparison.Ordinal))
        .OrderBy(type => type.Namespace?.Length);

    private static IEnumerable<MethodInfo> OneTimeSetUpsOf(Type fixture) =>
        UserMethods<OneTimeSetUpAttribute>(BaseFirst(fixture)).Select(method => fixture.GetMethod(method.Name, Type.EmptyTypes) ?? method);

    private static IEnumerable<MethodInfo> UserMethods<TMark>(IEnumerable<Type> classes)
        where TMark : Attribute =>
        classes.Where(type => type != typeof(SafePageTest)).SelectMany(Marked<TMark>).DistinctBy(method => method.GetBaseDefinition());
}
