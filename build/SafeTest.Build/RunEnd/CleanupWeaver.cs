using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.RunEnd;

/// <summary>
/// Gives an MSTest assembly the <c>[AssemblyCleanup]</c> method that runs <c>AfterAll</c>. MSTest waits for nothing
/// else at the end of a run, and allows one such method. A generator could not take the attribute off the user's, which the new one calls.
/// </summary>
internal static class CleanupWeaver
{
    private const string Holder = "SafeTest.Generated.SafeTestRunEnd";

    /// <returns>Whether the module has changed. One with nothing to do at its end stays as it is.</returns>
    public static bool Weave(ModuleDefinition module, ModuleDefinition adapter)
    {
        if (module.GetType(Holder) is not null || !NeedsEnd(module))
        {
            return false;
        }

        // With two clean-ups or a malformed one, MSTest runs no test and says why.
        var own = OwnCleanups.Of(module);
        if (own.Count > 1 || !own.All(OwnCleanups.IsValid))
        {
            return false;
        }

        AddCleanup(module, adapter.GetType("SafeTest.Setup.AssemblyEnd"), own.FirstOrDefault());
        return true;
    }

    // Microsoft.Testing.Platform names the entry assembly in its results, and that is the app until the run ends.
    private static bool NeedsEnd(ModuleDefinition module) =>
        module.GetTypes().Any(type => !type.IsAbstract && type.Inherits("SafeTest.SafeTestSetup"))
        || (module.References("Microsoft.Testing.Platform")
            && module.Assembly.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == "SafeTest.Hosting.AppUnderTestAttribute"));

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
