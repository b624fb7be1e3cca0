using Mono.Cecil;

namespace SafeTest.Build.RunEnd;

/// <summary>Finds the <c>[AssemblyCleanup]</c> methods that MSTest would run for a test assembly.</summary>
public static class OwnCleanups
{
    public const string Namespace = "Microsoft.VisualStudio.TestTools.UnitTesting";
    public const string Cleanup = Namespace + ".AssemblyCleanupAttribute";
    public const string TestClass = Namespace + ".TestClassAttribute";

    private const string Provider = Namespace + ".AssemblyFixtureProviderAttribute";

    /// <summary>The assembly's own clean-ups, or else those of its libraries. MSTest skips a library's if the assembly has one.</summary>
    public static List<MethodDefinition> Of(ModuleDefinition tests)
    {
        var own = tests.GetTypes().SelectMany(CleanupsIn).Where(method => IsTestClass(method.DeclaringType)).ToList();
        if (own.Count > 0)
        {
            return own;
        }

        return WithLibraries(tests, [])
            .SelectMany(module => module.Assembly.Attributes(Provider))
            .Select(provider => (provider.ConstructorArguments[0].Value as TypeReference)?.TryResolve())
            .OfType<TypeDefinition>()
            .Distinct()
            .SelectMany(CleanupsIn)
            .ToList();
    }

    public static bool IsValid(MethodDefinition method) =>
        method is { IsStatic: true, IsPublic: true, HasGenericParameters: false, DeclaringType.HasGenericParameters: false }
        && method.Parameters is [] or [{ ParameterType.Name: "TestContext" }]
        && HasValidResult(method);

    private static bool HasValidResult(MethodDefinition method) => method.ReturnType.IsVoid()
        ? !method.Has("System.Runtime.CompilerServices.AsyncStateMachineAttribute")
        : method.ReturnType.Name is "Task" or "ValueTask";

    private static bool IsTestClass(TypeDefinition type) =>
        type.CustomAttributes.Any(attribute => attribute.AttributeType.TryResolve().Inherits(TestClass));

    private static IEnumerable<MethodDefinition> CleanupsIn(TypeDefinition type) => type.Methods.Where(method => method.Has(Cleanup));

    // Reading these would only slow the build. A user's library can have such a name too, but seldom a strong name as well.
    private static bool IsFrameworkAssembly(AssemblyNameReference name) =>
        name.PublicKeyToken.Length > 0 && name.Name.Split('.')[0] is "System" or "Microsoft";

    private static List<ModuleDefinition> WithLibraries(ModuleDefinition module, HashSet<string> seen) =>
    [
        module,
        .. module.AssemblyReferences
            .Where(name => !IsFrameworkAssembly(name) && seen.Add(name.Name))
            .Select(name => module.AssemblyResolver.TryResolve(name.Name))
            .OfType<ModuleDefinition>()
            .SelectMany(library => WithLibraries(library, seen)),
    ];
}
