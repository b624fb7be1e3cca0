using Mono.Cecil;
using Mono.Cecil.Cil;
using SafeTest.Build.Weaving;

namespace SafeTest.Build.RunEnd;

/// <summary>
/// Makes an initializer or clean-up of a class or assembly report what it throws to the adapter.
/// It uses an exception filter, which leaves the stack trace as it is.
/// </summary>
internal static class StepWatcher
{
    public static void Weave(MethodDefinition step, TypeDefinition watcher)
    {
        var il = step.Body.GetILProcessor();
        var returnsTask = step.ReturnType.Name is "Task" or "ValueTask" && !RuntimeAsync.IsFlagged(step);
        var task = returnsTask ? il.NewLocal(step.ReturnType) : null;
        var filter = il.Create(OpCodes.Nop);
        var handler = il.Create(OpCodes.Pop);
        var end = il.Create(OpCodes.Nop);
        il.LeaveAtReturns(task, filter, end);
        il.Append(filter);
        EmitCall(il, watcher.Methods.Single(method => method.Name == "Note"));
        il.Emit(OpCodes.Endfilter);
        il.Append(handler);
        il.Emit(OpCodes.Rethrow);
        il.Append(end);
        if (task is not null)
        {
            var watchTask = watcher.Methods
                .Single(method => method.Name == "WatchAsync" && method.ReturnType.FullName == step.ReturnType.FullName);
            il.Emit(OpCodes.Ldloc, task);
            EmitCall(il, watchTask);
        }

        il.Emit(OpCodes.Ret);
        step.Body.ExceptionHandlers.Add(new(ExceptionHandlerType.Filter)
        {
            TryStart = step.Body.Instructions[0],
            TryEnd = filter,
            FilterStart = filter,
            HandlerStart = handler,
            HandlerEnd = end,
        });
    }

    private static void EmitCall(ILProcessor il, MethodDefinition watch)
    {
        var step = il.Body.Method;
        il.Emit(OpCodes.Ldtoken, step);
        il.Emit(step.HasParameters ? OpCodes.Ldarg_0 : OpCodes.Ldnull);
        il.Emit(OpCodes.Call, step.Module.ImportReference(watch));
    }
}
