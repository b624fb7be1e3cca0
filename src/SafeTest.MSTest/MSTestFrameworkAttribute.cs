using System.Reflection;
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

    protected internal override IEnumerable<MethodInfo> SharedInitializers(Type testClass)
    {
        var ofAssembly = testClass.Assembly.GetExportedTypes().SelectMany(Marked<AssemblyInitializeAttribute>);
        var ofClass = BaseFirst(testClass)
            .SelectMany(Marked<ClassInitializeAttribute>)
            .Where(method => method.DeclaringType == testClass || RunsForDerivedClasses(method));
        return ofAssembly.Concat(ofClass);
    }

    protected internal override IEnumerable<MethodInfo> Initializers(Type testClass) =>
        UserMethods<TestInitializeAttribute>(BaseFirst(testClass));

    protected internal override IEnumerable<MethodInfo> Cleanups(Type testClass) =>
        UserMethods<TestCleanupAttribute>(BaseFirst(testClass).Reverse());

    protected internal override object CreateContext(MethodInfo test, object? instance)
    {
        var context = new DeepLinkContext(test);
        (instance as SafePageTest)?.TestContext = context;

        // Many classes declare the property again, as MSTest's templates do.
        var property = instance?.GetType().GetProperties()
            .FirstOrDefault(each => each is { Name: nameof(SafePageTest.TestContext), CanWrite: true });
        property?.SetValue(instance, context);
        return context;
    }

    private static bool RunsForDerivedClasses(MethodInfo initializer) =>
        initializer.GetCustomAttribute<ClassInitializeAttribute>()!.InheritanceBehavior == InheritanceBehavior.BeforeEachDerivedClass;

    private static IEnumerable<MethodInfo> UserMethods<TMark>(IEnumerable<Type> classes)
        where TMark : Attribute =>
        classes.Where(type => type != typeof(SafePageTest)).SelectMany(Marked<TMark>).DistinctBy(method => method.GetBaseDefinition());
}
