using Mono.Cecil;
using SafeTest.Build.Weaving;

namespace SafeTest.Build.RunEnd;

/// <summary>
/// Adds the attributes by which an adapter sees the runner's results. A runner accepts only one attribute of each kind,
/// so where the user has a custom one, that stays and the adapter sees no results.
/// </summary>
internal static class ResultWeaver
{
    private const string PageTest = "SafeTest.SafePageTest";
    private const string FrameworkMark = "Xunit.v3.ITestFrameworkAttribute";

    /// <returns>Whether the module has changed.</returns>
    public static bool WeaveForMSTest(ModuleDefinition module, ModuleDefinition adapter, MethodForms forms)
    {
        var classes = module.GetTypes().Where(IsPageTestClass).ToList();
        if (classes.Count == 0)
        {
            return false;
        }

        foreach (var type in classes)
        {
            var mark = Mark(module, adapter, "SafeTest.Setup.SafePageTestClassAttribute");
            mark.ConstructorArguments.Add(new(mark.Constructor.Parameters[0].ParameterType, type));
            type.CustomAttributes.Remove(type.Attributes(OwnCleanups.TestClass).First());
            type.CustomAttributes.Add(mark);
        }

        foreach (var step in module.AllMethods().Where(IsSharedStep))
        {
            if (forms.Check(step, "is an initializer or clean-up"))
            {
                StepWatcher.Weave(step, adapter.GetType("SafeTest.Setup.SharedSteps"));
            }
        }

        return true;
    }

    /// <returns>Whether the module has changed.</returns>
    public static bool WeaveForXunit(ModuleDefinition module, ModuleDefinition adapter)
    {
        var marks = module.Assembly.CustomAttributes;
        if (marks.Any(mark => NamesFramework(mark.AttributeType.TryResolve())) || !module.GetTypes().Any(type => type.Inherits(PageTest)))
        {
            return false;
        }

        marks.Add(Mark(module, adapter, "SafeTest.Setup.XunitResultsAttribute"));
        return true;
    }

    private static bool IsPageTestClass(TypeDefinition type) =>
        type is { IsAbstract: false, HasGenericParameters: false } && type.Has(OwnCleanups.TestClass) && type.Inherits(PageTest);

    private static CustomAttribute Mark(ModuleDefinition module, ModuleDefinition adapter, string attribute)
    {
        var constructor = adapter.GetType(attribute).Methods.Single(method => method is { IsConstructor: true, IsStatic: false });
        return new(module.ImportReference(constructor));
    }

    private static bool NamesFramework(TypeDefinition? attribute) =>
        attribute.SelfAndBases().SelectMany(type => type.Interfaces).Any(each => each.InterfaceType.FullName == FrameworkMark);

    private static bool IsSharedStep(MethodDefinition method)
    {
        bool IsFor(string scope) =>
            method.Has($"{OwnCleanups.Namespace}.{scope}InitializeAttribute")
            || method.Has($"{OwnCleanups.Namespace}.{scope}CleanupAttribute");

        var isStep = IsFor("Assembly") || (IsFor("Class") && method.DeclaringType.Inherits(PageTest));
        return isStep && OwnCleanups.IsValid(method) && method.HasCode();
    }
}
