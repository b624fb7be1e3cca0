using Mono.Cecil;
using Mono.Cecil.Cil;
using SafeTest.Build.Weaving;

namespace SafeTest.Build.RunEnd;

/// <summary>
/// Gives an MSTest assembly with a set-up class the <c>[AssemblyCleanup]</c> method that runs <c>AfterAll</c>. MSTest waits for nothing
/// else at the end of a run, and allows one such method. A generator could not take the attribute off the user's, which the new one calls.
/// </summary>
public static class CleanupWeaver
{
    private const string Holder = "SafeTest.Generated.SafeTestRunEnd";

    /// <summary>Changes the assembly in place. One with no set-up class, or for another runner, stays as it is.</summary>
    /// <param name="assemblyPath">The test assembly.</param>
    /// <param name="references">The assemblies that it was compiled against.</param>
    /// <param name="keyFile">The key pair that it was signed with, if any.</param>
    public static void Weave(string assemblyPath, IEnumerable<string> references, string? keyFile = null)
    {
        using var resolver = new ReferenceResolver(references);
        using var file = new AssemblyFile(assemblyPath, resolver);
        var module = file.Module;
        if (module.GetType(Holder) is not null
            || resolver.TryResolve("SafeTest.MSTest") is not { } adapter
            || !module.GetTypes().Any(type => !type.IsAbstract && type.Inherits("SafeTest.SafeTestSetup")))
        {
            return;
        }

        // With two clean-ups or a malformed one, MSTest runs no test and says why.
        var own = OwnCleanups.Of(module);
        if (own.Count <= 1 && own.All(OwnCleanups.IsValid))
        {
            AddCleanup(module, adapter.GetType("SafeTest.Setup.AssemblyEnd"), own.FirstOrDefault());
            file.Save(keyFile);
        }
    }

    private static void AddCleanup(ModuleDefinition module, TypeDefinition end, MethodDefinition? own)
    {
        var framework = module.AssemblyResolver.TryResolve("MSTest.TestFramework")!;
        CustomAttribute Mark(string name) => new(module.ImportReference(framework.GetType(name).Methods.Single(method => method is { IsConstructor: true, IsStatic: false, HasParameters: false })));

        var run = module.ImportReference(end.Methods.Single(method => method.IsPublic && method.Parameters.Count == (own is null ? 1 : 3)));
        var holder = new TypeDefinition("SafeTest.Generated", "SafeTestRunEnd", TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed, module.TypeSystem.Object);
        var cleanup = new MethodDefinition("AfterAll", MethodAttributes.Public | MethodAttributes.Static | MethodAttributes.HideBySig, run.ReturnType);
        holder.CustomAttributes.Add(Mark(OwnCleanups.TestClass));
        cleanup.CustomAttributes.Add(Mark(OwnCleanups.Cleanup));
        holder.Methods.Add(cleanup);
        module.Types.Add(holder);

        var il = cleanup.Body.GetILProcessor();
        il.Emit(OpCodes.Ldtoken, holder);
        if (own is not null)
        {
            own.CustomAttributes.Remove(own.Attributes(OwnCleanups.Cleanup).First());
            cleanup.Parameters.Add(new("context", ParameterAttributes.None, run.Parameters[2].ParameterType));
            il.Emit(OpCodes.Ldtoken, module.ImportReference(own));
            il.Emit(OpCodes.Ldarg_0);
        }

        il.Emit(OpCodes.Call, run);
        il.Emit(OpCodes.Ret);
    }
}
