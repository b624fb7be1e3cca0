using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// Adds two private methods beside a guarded one. The detour boxes a call's arguments and hands them to the runtime.
/// The original unboxes such arguments and calls the guarded method again, without virtual dispatch.
/// </summary>
/// <remarks>IL names type parameters by position, so both can use the guarded method's type references as they are.</remarks>
internal sealed class DetourWriter(Point point, RuntimeReferences runtime)
{
    private readonly MethodDefinition method = point.Method;
    private readonly TypeReference objectType = point.Method.Module.TypeSystem.Object;

    /// <param name="entry">The runtime's method. Its last parameters are the instance, the arguments and the original.</param>
    /// <param name="loadLeadingArguments">Emits the arguments that come before those three.</param>
    public MethodDefinition Write(MethodReference entry, Action<ILProcessor> loadLeadingArguments)
    {
        var runtimeAsync = RuntimeAsync.Of(method);
        var detour = AddHelper("Detour", runtimeAsync?.Awaitable ?? method.ReturnType.WithoutModifiers(), Parameters());
        var il = detour.Body.GetILProcessor();
        var (self, parameters) = Split(detour.Parameters);
        var instance = il.NewLocal(objectType);
        var arguments = il.NewLocal(new ArrayType(objectType));
        var result = il.NewLocal(objectType);

        if (self is not null)
        {
            Box(il, self);
            il.Emit(OpCodes.Stloc, instance);
        }

        il.EmitArray(objectType, parameters, parameter => Box(il, parameter));
        il.Emit(OpCodes.Stloc, arguments);
        il.EmitTryFinally(
            () =>
            {
                loadLeadingArguments(il);
                il.Emit(OpCodes.Ldloc, instance);
                il.Emit(OpCodes.Ldloc, arguments);
                il.Emit(OpCodes.Ldnull);
                il.Emit(OpCodes.Ldftn, WriteOriginal().Self());
                il.Emit(OpCodes.Newobj, runtime.NewMemberDelegate);
                il.Emit(OpCodes.Call, entry);
                il.Emit(OpCodes.Stloc, result);
            },
            () =>
            {
                if (point.MayChangeInstance)
                {
                    CopyBack(il, self!, () => il.Emit(OpCodes.Ldloc, instance));
                }

                foreach (var parameter in parameters.Where(IsWritable))
                {
                    CopyBack(il, parameter, () => il.EmitElement(arguments, parameters.IndexOf(parameter)));
                }
            });

        if (runtimeAsync is not null)
        {
            il.Emit(OpCodes.Ldloc, result);
            runtimeAsync.EmitUnboxAsAwaitable(il);
        }
        else if (!detour.ReturnType.IsVoid())
        {
            il.Emit(OpCodes.Ldloc, result);
            il.Emit(OpCodes.Unbox_Any, detour.ReturnType);
        }

        il.Emit(OpCodes.Ret);
        return detour;
    }

    private static bool IsWritable(ParameterDefinition parameter) => parameter.IsByReference() && !parameter.IsIn;

    private static void Box(ILProcessor il, ParameterDefinition parameter)
    {
        var type = parameter.ValueType();
        if (parameter.IsOut)
        {
            // The caller's variable may hold anything, and an override that does not set it should leave the default.
            il.Emit(OpCodes.Ldloc, il.NewLocal(type));
        }
        else
        {
            il.Emit(OpCodes.Ldarg, parameter);
            if (parameter.IsByReference())
            {
                il.Emit(OpCodes.Ldobj, type);
            }
        }

        il.Emit(OpCodes.Box, type);
    }

    private static void CopyBack(ILProcessor il, ParameterDefinition parameter, Action loadBoxed)
    {
        il.Emit(OpCodes.Ldarg, parameter);
        loadBoxed();
        il.Emit(OpCodes.Unbox_Any, parameter.ValueType());
        il.Emit(OpCodes.Stobj, parameter.ValueType());
    }

    private MethodDefinition WriteOriginal()
    {
        var original = AddHelper("Original", objectType, [new(objectType), new(new ArrayType(objectType))]);
        var il = original.Body.GetILProcessor();
        var (self, parameters) = Split(Parameters());
        var values = parameters.Select(parameter => il.NewLocal(parameter.ValueType())).ToList();
        var result = il.NewLocal(objectType);

        for (var i = 0; i < values.Count; i++)
        {
            il.Emit(OpCodes.Ldarg_1);
            il.Emit(OpCodes.Ldc_I4, i);
            il.Emit(OpCodes.Ldelem_Ref);
            il.Emit(OpCodes.Unbox_Any, values[i].VariableType);
            il.Emit(OpCodes.Stloc, values[i]);
        }

        il.EmitTryFinally(
            () =>
            {
                if (self is not null)
                {
                    il.Emit(OpCodes.Ldarg_0);
                    il.Emit(self.IsByReference() ? OpCodes.Unbox : OpCodes.Castclass, self.ValueType());
                }

                for (var i = 0; i < values.Count; i++)
                {
                    il.Emit(parameters[i].IsByReference() ? OpCodes.Ldloca : OpCodes.Ldloc, values[i]);
                }

                il.Emit(OpCodes.Call, method.Self());
                if (!method.ReturnType.IsVoid())
                {
                    il.Emit(OpCodes.Box, method.ReturnType.WithoutModifiers());
                    il.Emit(OpCodes.Stloc, result);
                }
            },
            () =>
            {
                foreach (var i in Enumerable.Range(0, values.Count).Where(i => IsWritable(parameters[i])))
                {
                    il.Emit(OpCodes.Ldarg_1);
                    il.Emit(OpCodes.Ldc_I4, i);
                    il.Emit(OpCodes.Ldloc, values[i]);
                    il.Emit(OpCodes.Box, values[i].VariableType);
                    il.Emit(OpCodes.Stelem_Ref);
                }
            });

        il.Emit(OpCodes.Ldloc, result);
        il.Emit(OpCodes.Ret);
        return original;
    }

    /// <summary>The guarded method's parameters, with <c>this</c> spelled out.</summary>
    private IEnumerable<ParameterDefinition> Parameters()
    {
        if (method.HasThis)
        {
            var type = method.DeclaringType;
            yield return new(type.IsValueType ? new ByReferenceType(type.Self()) : type.Self());
        }

        // Only the member's own parameters tell how they are passed. A wrapper has its instance before them.
        var offset = method.Parameters.Count - point.Member.Parameters.Count;
        foreach (var parameter in method.Parameters)
        {
            var declared = parameter.Index < offset ? parameter : point.Member.Parameters[parameter.Index - offset];
            yield return declared.CopyAs(parameter.ParameterType.WithoutModifiers());
        }
    }

    private (ParameterDefinition? Self, List<ParameterDefinition> Others) Split(IEnumerable<ParameterDefinition> parameters)
    {
        var all = parameters.ToList();
        return point.HasInstance ? (all[0], all.Skip(1).ToList()) : (null, all);
    }

    private MethodDefinition AddHelper(string role, TypeReference result, IEnumerable<ParameterDefinition> parameters)
    {
        var type = method.DeclaringType;
        var name = $"<SafeTest>{role}{type.Methods.Count}";
        var helper = new MethodDefinition(name, MethodAttributes.Private | MethodAttributes.Static | MethodAttributes.HideBySig, result);
        helper.Parameters.AddAll(parameters);
        foreach (var parameter in method.GenericParameters)
        {
            var copy = new GenericParameter(parameter.Name, helper) { Attributes = parameter.Attributes };
            copy.Constraints.AddAll(parameter.Constraints.Select(constraint => new GenericParameterConstraint(constraint.ConstraintType)));
            helper.GenericParameters.Add(copy);
        }

        helper.Body.InitLocals = true;
        runtime.Hide(helper);
        type.Methods.Add(helper);
        return helper;
    }
}
