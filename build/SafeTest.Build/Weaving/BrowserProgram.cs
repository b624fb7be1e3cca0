using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace SafeTest.Build.Weaving;

/// <summary>
/// A WebAssembly host raises no event as it is built, so the app's own code is made to call SafeTest:
/// with its services just before <c>Build()</c>, and with the exception that ends an async <c>Main</c>.
/// </summary>
internal static class BrowserProgram
{
    private const string HostBuilder = "Microsoft.AspNetCore.Components.WebAssembly.Hosting.WebAssemblyHostBuilder";

    /// <returns>Whether the module is a WebAssembly app.</returns>
    public static bool Hook(ModuleDefinition module)
    {
        if (module.EntryPoint is null || !module.References("SafeTest.Blazor") || !module.References("Microsoft.AspNetCore.Components.WebAssembly"))
        {
            return false;
        }

        var entry = module.AssemblyResolver.Resolve(new AssemblyNameReference("SafeTest.Blazor", new Version())).MainModule.GetType("SafeTest.Hosting.BrowserEntry");
        MethodReference Method(TypeDefinition type, string name) => module.ImportReference(type.Methods.Single(method => method.Name == name));

        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            var isMain = method.DeclaringType.DeclaringType == module.EntryPoint.DeclaringType && method.DeclaringType.Name.TrimStart('<').StartsWith("Main>", StringComparison.Ordinal);
            foreach (var call in method.Body.Instructions.Where(instruction => instruction.OpCode.Code is Code.Call or Code.Callvirt).ToList())
            {
                var called = (MethodReference)call.Operand;
                if (called.Name == "Build" && called.DeclaringType.FullName == HostBuilder)
                {
                    ShowLastArgument(method, call, Method(called.DeclaringType.Resolve(), "get_Services"), Method(entry, "AddServices"));
                }
                else if (isMain && called.Name == "SetException")
                {
                    ShowLastArgument(method, call, Method(entry, "ReportCrash"));
                }
            }
        }

        return true;
    }

    /// <summary>Passes a copy of the value on top of the stack through some methods, before the call that takes it.</summary>
    private static void ShowLastArgument(MethodDefinition method, Instruction call, params MethodReference[] chain)
    {
        method.Body.SimplifyMacros();
        var il = method.Body.GetILProcessor();

        // The instruction itself becomes the first of the new ones, since a branch may lead to it.
        il.InsertAfter(call, il.Create(call.OpCode, (MethodReference)call.Operand));
        for (var i = chain.Length - 1; i >= 0; i--)
        {
            il.InsertAfter(call, il.Create(OpCodes.Call, chain[i]));
        }

        (call.OpCode, call.Operand) = (OpCodes.Dup, null);
    }
}
