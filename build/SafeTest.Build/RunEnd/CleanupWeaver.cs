using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.RunEnd;

/// <summary>
/// Gives an MSTest assembly the <c>[AssemblyCleanup]</c> method that runs <c>AfterAll</c>. MSTest waits for nothing else at the
/// end of a run, and allows one such method. So the user's own method loses its attribute, which a generator could not do,
/// and the new method calls it.
/// </summary>
internal static class CleanupWeaver
{
    private const string Holder = "SafeTest.Generated.SafeTestRunEnd";

    /// <returns>Whether the module has changed. A module with nothing to do at the end of a run stays as it is.</returns>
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

    private static bool NeedsEnd(ModuleDefinition module)
    {
        if (module.GetTypes().Any(type => !type.IsAbstract && type.Inherits("SafeTest.SafeTestSetup")))
        {
            return true;
        }

        // Microsoft.Testing.Platform names the entry assembly in its results, and that is the app until the run ends.
        return module.References("Microsoft.Testing.Platform") && module.Assembly.Has("SafeTest.Hosting.AppUnderTestAttribute");
    }

    private static CustomAttribute MSTestAttribute(ModuleDefinition module, string name)
    {
        var type = module.AssemblyResolver.TryResolve("MSTest.TestFramework")!.GetType(name);
        var constructor = type.Methods.Single(method => method is { IsConstructor: true, IsStatic: false, HasParameters: false });
        return new(module.ImportReference(constructor));
    }

    private static void AddCleanup(ModuleDefinition module, TypeDefinition end, MethodDefinition? own)
    {
        const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
        const MethodAttributes StaticMethod = MethodAttributes.Public | MethodAttributes.Static | MethodAttributes.HideBySig;

        var parameterCount = own is null ? 1 : 3;
        var run = module.ImportReference(end.Methods.Single(method => method.IsPublic && method.Parameters.Count == parameterCount));
        var holder = new TypeDefinition("SafeTest.Generated", "SafeTestRunEnd", StaticClass, module.TypeSystem.Object);
        var cleanup = new MethodDefinition("AfterAll", StaticMethod, run.ReturnType);
        holder.CustomAttributes.Add(MSTestAttribute(module, OwnCleanups.TestClass));
        cleanup.CustomAttributes.Add(MSTestAttribute(module, OwnCleanups.Cleanup));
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
