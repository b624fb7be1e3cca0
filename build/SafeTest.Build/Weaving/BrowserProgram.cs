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
    public static bool Hook(ModuleDefinition module, MethodForms forms)
    {
        if (module.EntryPoint is null || !module.References("SafeTest.Blazor") || !module.References("Microsoft.AspNetCore.Components.WebAssembly"))
        {
            return false;
        }

        var entry = module.AssemblyResolver.Resolve(new AssemblyNameReference("SafeTest.Blazor", new Version())).MainModule.GetType("SafeTest.Hosting.BrowserEntry");
        MethodReference Method(TypeDefinition type, string name) => module.ImportReference(type.Methods.Single(method => method.Name == name));

        var reportCrash = Method(entry, "ReportCrash");
        var main = AsyncMain(module);
        var stateMachine = main is null ? null : StateMachineOf(main);
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            foreach (var call in method.Body.Instructions.Where(instruction => instruction.OpCode.Code is Code.Call or Code.Callvirt).ToList())
            {
                var called = (MethodReference)call.Operand;
                if (called.Name == "Build" && called.DeclaringType.FullName == HostBuilder && forms.Check(method, "builds the WebAssembly host"))
                {
                    ShowLastArgument(method, call, Method(called.DeclaringType.Resolve(), "get_Services"), Method(entry, "AddServices"));
                }
                else if (method.DeclaringType == stateMachine && called is { Name: "SetException", DeclaringType.Namespace: "System.Runtime.CompilerServices" })
                {
                    ShowLastArgument(method, call, reportCrash);
                }
            }
        }

        if (main is not null && forms.Check(main, "starts the WebAssembly app") && RuntimeAsync.Of(main) is { } runtimeAsync)
        {
            ShowException(main, runtimeAsync.Result, reportCrash);
        }

        return true;
    }

    /// <summary>The entry point of an async program is a method that the compiler adds beside <c>Main</c>, and that calls it.</summary>
    private static MethodDefinition? AsyncMain(ModuleDefinition module) => module.EntryPoint.Body.Instructions
        .Select(instruction => instruction.Operand)
        .OfType<MethodDefinition>()
        .FirstOrDefault(called => called.Name is "Main" or "<Main>$");

    private static TypeDefinition? StateMachineOf(MethodDefinition method) => method.Attributes("System.Runtime.CompilerServices.AsyncStateMachineAttribute")
        .Select(attribute => ((TypeReference)attribute.ConstructorArguments[0].Value).Resolve())
        .FirstOrDefault();

    /// <summary>Puts the method's code into <c>try { ... } catch (Exception e) { report(e); throw; }</c>.</summary>
    private static void ShowException(MethodDefinition method, TypeReference resultType, MethodReference report)
    {
        var body = method.Body;
        var il = body.GetILProcessor();
        var result = resultType.IsVoid() ? null : il.NewLocal(resultType);
        var handler = il.Create(OpCodes.Call, report);
        var end = result is null ? il.Create(OpCodes.Nop) : il.Create(OpCodes.Ldloc, result);
        il.LeaveAtReturns(result, handler, end);
        il.Append(handler);
        il.Emit(OpCodes.Rethrow);
        il.Append(end);
        il.Emit(OpCodes.Ret);
        body.ExceptionHandlers.Add(new(ExceptionHandlerType.Catch)
        {
            CatchType = report.Parameters[0].ParameterType,
            TryStart = body.Instructions[0],
            TryEnd = handler,
            HandlerStart = handler,
            HandlerEnd = end,
        });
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
