using System.Reflection;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using SafeTest.Links;

namespace SafeTest;

/// <summary>How MSTest would run a test, for deep links.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class MSTestFrameworkAttribute : TestFrameworkAttribute
{
    protected internal override IEnumerable<object?[]> Rows(MethodInfo test) =>
        test.GetCustomAttributes().OfType<ITestDataSource>().SelectMany(source => source.GetData(test));

    protected internal override bool HasConstantRows(MethodInfo test) =>
        test.GetCustomAttributes().OfType<ITestDataSource>().All(source => source.GetType() == typeof(DataRowAttribute));

    protected internal override IEnumerable<MethodInfo> SharedInitializers(Type testClass) => testClass.Assembly.GetExportedTypes()
        .SelectMany(Marked<AssemblyInitializeAttribute>)
        .Concat(BaseFirst(testClass).SelectMany(Marked<ClassInitializeAttribute>).Where(method =>
            method.DeclaringType == testClass || method.GetCustomAttribute<ClassInitializeAttribute>()!.InheritanceBehavior == InheritanceBehavior.BeforeEachDerivedClass));

    protected internal override IEnumerable<MethodInfo> Initializers(Type testClass) =>
        BaseFirst(testClass).Where(type => type != typeof(SafePageTest)).SelectMany(Marked<TestInitializeAttribute>).DistinctBy(method => method.GetBaseDefinition());

    protected internal override IEnumerable<MethodInfo> Cleanups(Type testClass) =>
        BaseFirst(testClass).Reverse().Where(type => type != typeof(SafePageTest)).SelectMany(Marked<TestCleanupAttribute>).DistinctBy(method => method.GetBaseDefinition());

    protected internal override object CreateContext(MethodInfo test, object? instance)
    {
        var context = new DeepLinkContext(test);
        (instance as SafePageTest)?.TestContext = context;

        // Many a class declares the property again, as MSTest's templates do.
        instance?.GetType().GetProperties().FirstOrDefault(property => property is { Name: nameof(SafePageTest.TestContext), CanWrite: true })?.SetValue(instance, context);
        return context;
    }
}
