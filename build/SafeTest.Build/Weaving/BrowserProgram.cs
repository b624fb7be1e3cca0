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
        if (module.EntryPoint is null
            || !module.References("SafeTest.Blazor")
            || !module.References("Microsoft.AspNetCore.Components.WebAssembly"))
        {
            return false;
        }

        MethodReference Method(TypeDefinition type, string name) =>
            module.ImportReference(type.Methods.Single(method => method.Name == name));

        var entry = module.AssemblyResolver.ResolveModule("SafeTest.Blazor").GetType("SafeTest.Hosting.BrowserEntry");
        var reportCrash = Method(entry, "ReportCrash");
        var main = AsyncMain(module);
        var stateMachine = main is null ? null : StateMachineOf(main);
        foreach (var method in module.AllMethods().Where(method => method.HasBody))
        {
            foreach (var call in Calls(method))
            {
                var called = (MethodReference)call.Operand;
                if (BuildsHost(called) && forms.Check(method, "builds the WebAssembly host"))
                {
                    var getServices = Method(called.DeclaringType.Resolve(), "get_Services");
                    PassLastArgumentTo(method, call, getServices, Method(entry, "AddServices"));
                }
                else if (method.DeclaringType == stateMachine && FailsTask(called))
                {
                    PassLastArgumentTo(method, call, reportCrash);
                }
            }
        }

        if (main is not null && forms.Check(main, "starts the WebAssembly app") && RuntimeAsync.Of(main) is { } runtimeAsync)
        {
            ReportExceptions(main, runtimeAsync.Result, reportCrash);
        }

        return true;
    }

    private static List<Instruction> Calls(MethodDefinition method) =>
        [.. method.Body.Instructions.Where(instruction => instruction.OpCode.Code is Code.Call or Code.Callvirt)];

    private static bool BuildsHost(MethodReference called) => called is { Name: "Build", DeclaringType.FullName: HostBuilder };

    private static bool FailsTask(MethodReference called) =>
        called is { Name: "SetException", DeclaringType.Namespace: "System.Runtime.CompilerServices" };

    /// <summary>An async program's entry point is a method that the compiler adds, which calls <c>Main</c>.</summary>
    private static MethodDefinition? AsyncMain(ModuleDefinition module) => module.EntryPoint.Body.Instructions
        .Select(instruction => instruction.Operand)
        .OfType<MethodDefinition>()
        .FirstOrDefault(called => called.Name is "Main" or "<Main>$");

    private static TypeDefinition? StateMachineOf(MethodDefinition method) => method
        .Attributes("System.Runtime.CompilerServices.AsyncStateMachineAttribute")
        .Select(attribute => ((TypeReference)attribute.ConstructorArguments[0].Value).Resolve())
        .FirstOrDefault();

    /// <summary>Puts the method's code into <c>try { ... } catch (Exception e) { report(e); throw; }</c>.</summary>
    private static void ReportExceptions(MethodDefinition method, TypeReference resultType, MethodReference report)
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

    /// <summary>Just before a call, passes a copy of its last argument through a chain of methods.</summary>
    private static void PassLastArgumentTo(MethodDefinition method, Instruction call, params MethodReference[] chain)
    {
        method.Body.SimplifyMacros();
        var il = method.Body.GetILProcessor();

        // The instruction itself becomes the first of the new ones, since a branch may lead to it.
        il.InsertAfter(call, il.Create(call.OpCode, (MethodReference)call.Operand));
        for (var i = chain.Length - 1; i >= 0; i--)
        {
            il.InsertAfter(call, il.Create(OpCodes.Call, chain[i]));
        }

        call.ChangeTo(OpCodes.Dup);
    }
}
