using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>A component's method or lambda that is handed out as a delegate.</summary>
/// <param name="Method">The method.</param>
/// <param name="ComponentField">For a lambda with captured variables, the field of its closure that holds the component.</param>
internal sealed record ComponentHandler(MethodDefinition Method, FieldDefinition? ComponentField)
{
    public Instruction[] LoadComponent()
    {
        var loadThis = Instruction.Create(OpCodes.Ldarg_0);
        if (ComponentField is null)
        {
            return [loadThis];
        }

        var field = new FieldReference(ComponentField.Name, ComponentField.FieldType, Method.DeclaringType.Self());
        return [loadThis, Instruction.Create(OpCodes.Ldfld, field)];
    }
}
