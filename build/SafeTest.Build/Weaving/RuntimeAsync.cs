using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// An async method that the runtime suspends by itself, with no state machine. Its signature returns a task, but its code
/// returns the task's value. So code that is added to such a method has to await a task, where elsewhere it would return the task.
/// </summary>
internal sealed class RuntimeAsync
{
    public const MethodImplAttributes Flag = (MethodImplAttributes)0x2000;
    public const string Helpers = "System.Runtime.CompilerServices.AsyncHelpers";

    private static readonly string[] Tasks = ["Task", "Task`1", "ValueTask", "ValueTask`1"];

    private readonly TypeReference task;
    private readonly MethodReference configureAwait;

    private RuntimeAsync(MethodDefinition method, MethodDefinition configureAwait, MethodDefinition await)
    {
        var module = method.Module;
        task = method.ReturnType.WithoutModifiers();
        IList<TypeReference> value = (task as GenericInstanceType)?.GenericArguments ?? [];
        this.configureAwait = module.ImportReference(configureAwait).Instantiate(task, []);
        Result = value.SingleOrDefault() ?? module.TypeSystem.Void;
        Awaitable = module.ImportReference(configureAwait.ReturnType.GetElementType()).Instantiate(value);

        var imported = module.ImportReference(await);
        Await = imported.Instantiate(imported.DeclaringType, value);
    }

    /// <summary>What the method's code returns.</summary>
    public TypeReference Result { get; }

    /// <summary>The type of the method's task after <c>ConfigureAwait</c>.</summary>
    public TypeReference Awaitable { get; }

    /// <summary>Turns an <see cref="Awaitable"/> into a <see cref="Result"/>.</summary>
    public MethodReference Await { get; }

    public static bool IsFlagged(MethodDefinition method) => (method.ImplAttributes & Flag) != 0;

    /// <returns>Null for an ordinary method, and for a flagged one whose result the base library cannot await.</returns>
    public static RuntimeAsync? Of(MethodDefinition method)
    {
        var task = method.ReturnType.WithoutModifiers();
        if (!IsFlagged(method) || task.Namespace != "System.Threading.Tasks" || !Tasks.Contains(task.Name))
        {
            return null;
        }

        var configureAwait = task.Resolve().Methods
            .Single(each => each is { Name: "ConfigureAwait", Parameters: [{ ParameterType.MetadataType: MetadataType.Boolean }] });
        var awaitable = configureAwait.ReturnType.Name;
        var await = configureAwait.Module.GetType(Helpers)?.Methods
            .FirstOrDefault(each => each.Name == "Await" && each.Parameters[0].ParameterType.Name == awaitable);
        return await is null ? null : new(method, configureAwait, await);
    }

    /// <summary>
    /// Turns the boxed task on the stack into an <see cref="Awaitable"/>, with <c>ConfigureAwait(false)</c>.
    /// The guard has nothing left to do on the caller's context. Resuming there would deadlock a caller that blocks
    /// on a member whose own code never resumes there.
    /// </summary>
    public void EmitUnboxAsAwaitable(ILProcessor il)
    {
        il.Emit(task.IsValueType ? OpCodes.Unbox : OpCodes.Castclass, task);
        il.Emit(OpCodes.Ldc_I4_0);
        il.Emit(task.IsValueType ? OpCodes.Call : OpCodes.Callvirt, configureAwait);
    }
}
