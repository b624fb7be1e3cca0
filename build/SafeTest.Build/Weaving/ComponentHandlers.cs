using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// Finds the code through which a singleton's event enters a component. That code runs on the thread that raised the event,
/// so without a guard it would see the overrides of that thread's test until it reached <c>InvokeAsync</c>.
/// </summary>
internal static class ComponentHandlers
{
    private const string ComponentInterface = "Microsoft.AspNetCore.Components.IComponent";

    public static List<ComponentHandler> Find(ModuleDefinition module)
    {
        if (!module.References("Microsoft.AspNetCore.Components"))
        {
            return [];
        }

        return module.GetTypes()
            .Where(IsComponent)
            .SelectMany(component => DelegateTargets(component).Select(target => AsHandler(component, target)))
            .OfType<ComponentHandler>()
            .Distinct()
            .ToList();
    }

    private static bool IsComponent(TypeDefinition type) => type.SelfAndBases()
        .TakeWhile(each => each is { IsValueType: false, IsInterface: false, BaseType: not null })
        .SelectMany(each => each.Interfaces)
        .Any(implemented => implemented.InterfaceType.FullName == ComponentInterface);

    private static IEnumerable<TypeDefinition> WithGeneratedTypes(TypeDefinition type) => type.NestedTypes
        .Where(nested => nested.Name.StartsWith("<", StringComparison.Ordinal))
        .SelectMany(WithGeneratedTypes)
        .Prepend(type);

    // Delegates made by markup go to the renderer, which runs them on the circuit already.
    // The body of an async lambda in markup is ordinary code.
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

    // A delegate to a virtual method enters whichever override the component has.
    // The match is loose, since a guard on another method of the same name does no harm.
    private static IEnumerable<MethodDefinition> WithOverrides(MethodDefinition target)
    {
        if (!target.IsVirtual || !IsComponent(target.DeclaringType))
        {
            return [target];
        }

        return target.Module.GetTypes()
            .Where(type => type.Inherits(target.DeclaringType))
            .SelectMany(type => type.Methods)
            .Where(method => method.IsVirtual && method.Name == target.Name && method.Parameters.Count == target.Parameters.Count);
    }

    private static ComponentHandler? AsHandler(TypeDefinition component, MethodDefinition target)
    {
        if (IsComponent(target.DeclaringType))
        {
            return new(target, null);
        }

        var closure = target.DeclaringType;
        var field = closure.Fields.FirstOrDefault(field => field.Name == "<>4__this");
        return field is not null && closure.DeclaringType == component ? new(target, field) : null;
    }
}
