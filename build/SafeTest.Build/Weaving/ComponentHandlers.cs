using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>A component's method or lambda that is handed out as a delegate.</summary>
/// <param name="Method">The method.</param>
/// <param name="ComponentField">For a lambda with captured variables, the field of its closure that holds the component.</param>
internal sealed record ComponentHandler(MethodDefinition Method, FieldDefinition? ComponentField)
{
    public Instruction[] LoadComponent() => ComponentField is null
        ? [Instruction.Create(OpCodes.Ldarg_0)]
        : [Instruction.Create(OpCodes.Ldarg_0), Instruction.Create(OpCodes.Ldfld, new FieldReference(ComponentField.Name, ComponentField.FieldType, Method.DeclaringType.Self()))];
}

/// <summary>
/// Finds the code through which a singleton's event enters a component. It runs on the thread of whoever raised
/// the event, so without a guard it would see that test's overrides until it reached <c>InvokeAsync</c>.
/// </summary>
internal static class ComponentHandlers
{
    public static List<ComponentHandler> Find(ModuleDefinition module) => !module.References("Microsoft.AspNetCore.Components") ? [] :
    [
        .. module.GetTypes()
            .Where(IsComponent)
            .SelectMany(component => DelegateTargets(component).Select(target => AsHandler(component, target)))
            .OfType<ComponentHandler>()
            .Distinct(),
    ];

    private static bool IsComponent(TypeDefinition? type) =>
        type is { IsValueType: false, IsInterface: false, BaseType: not null }
        && (type.Interfaces.Any(implemented => implemented.InterfaceType.FullName == "Microsoft.AspNetCore.Components.IComponent") || IsComponent(type.BaseType.TryResolve()));

    private static IEnumerable<TypeDefinition> WithGeneratedTypes(TypeDefinition type) =>
        type.NestedTypes.Where(nested => nested.Name.StartsWith("<", StringComparison.Ordinal)).SelectMany(WithGeneratedTypes).Prepend(type);

    // Delegates made by markup go to the renderer, which runs them on the circuit already. An async lambda there is code, not markup.
    private static bool IsMarkup(MethodDefinition method) => method.Name.Contains("BuildRenderTree") && !RuntimeAsync.IsFlagged(method);

    private static IEnumerable<MethodDefinition> DelegateTargets(TypeDefinition component) => WithGeneratedTypes(component)
        .SelectMany(type => type.Methods)
        .Where(method => method.HasBody && !IsMarkup(method))
        .SelectMany(method => method.Body.Instructions)
        .Where(instruction => instruction.OpCode.Code is Code.Ldftn or Code.Ldvirtftn)
        .Select(instruction => (MethodReference)instruction.Operand)
        .Where(target => target.DeclaringType.Scope == component.Module)
        .Select(target => target.Resolve())
        .SelectMany(WithOverrides)
        .Where(target => target.HasThis && target.HasCode() && Signatures.WhyNotCarried(target) is null);

    // A delegate to a virtual method enters whichever override the component has. A guard on a namesake does no harm.
    private static IEnumerable<MethodDefinition> WithOverrides(MethodDefinition target) => !target.IsVirtual || !IsComponent(target.DeclaringType) ? [target] : target.Module.GetTypes()
        .Where(type => type.Inherits(target.DeclaringType))
        .SelectMany(type => type.Methods)
        .Where(method => method.IsVirtual && method.Name == target.Name && method.Parameters.Count == target.Parameters.Count);

    private static ComponentHandler? AsHandler(TypeDefinition component, MethodDefinition target)
    {
        if (IsComponent(target.DeclaringType))
        {
            return new(target, null);
        }

        var field = target.DeclaringType.Fields.FirstOrDefault(field => field.Name == "<>4__this");
        return field is not null && target.DeclaringType.DeclaringType == component ? new(target, field) : null;
    }
}
