"""Where the neutral axis lies when the concrete crushes, and the forces that then balance."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbeam.core.engine.kinds import LENGTH
from rcbeam.core.formulas import equilibrium as f
from rcbeam.core.records import record
from rcbeam.core.section.equation_in_c import equilibrium_in_c
from rcbeam.core.section.equilibrium import FlexureProblem, Piece, find_piece
from rcbeam.core.section.flange import say_if_flange_is_idle
from rcbeam.core.section.layer_stress import LayerState, compression_layer, numbered, tension_layer
from rcbeam.core.sheet import Sheet

TWO_COUPLES = "So take the section as two couples: the overhangs with steel Asf, and the web with the rest, Asw."


@record
class Balance:
    """The forces on a section as its concrete crushes.

    Strains and stresses follow `Steel`'s layers: tension is positive in the one set, and compression in the other.
    """

    a: float
    c: float
    T: float
    Cc: float  # the block's force; that of the web alone, where the block reaches it
    Cf: float | None  # the overhangs' force, where the block reaches the web
    eps_s: tuple[float, ...]
    fs: tuple[float, ...]
    eps_comp: tuple[float, ...]
    fs_comp: tuple[float, ...]
    Cs: tuple[float, ...]


class _Block(NamedTuple):
    """The concrete's part of a `Balance`."""

    a: float
    Cc: float
    Cf: float | None


class _Refuted(NamedTuple):
    """A trial with all the steel at fy, and the state of each layer in it, of which some do not yield."""

    a: float
    c: float
    layers: list[LayerState]


def balance(sheet: Sheet, problem: FlexureProblem) -> Balance:
    """The neutral axis and the steel's stresses, from equilibrium and strain compatibility (22.2).

    All the steel is first assumed to yield. Where it does not, the section is solved again with fs = Es·εs.
    """
    piece = find_piece(sheet, problem) if problem.steel.compression else None
    mark = sheet.mark()
    trial = _assume_yielding(sheet, problem, piece)
    if isinstance(trial, Balance):
        return trial
    sheet.discard(mark)
    return _solve_piece(sheet, problem, piece or find_piece(sheet, problem), trial)


def _assume_yielding(sheet: Sheet, problem: FlexureProblem, piece: Piece | None) -> Balance | _Refuted | None:
    """The balance with every layer at fy, if the strains bear that out. None if the forces cannot even balance."""
    steel, fy = problem.steel, problem.materials.fy
    forces = sheet.under("Forces", "As the concrete crushes, compression balances tension: C = T.")
    forces.say("Assume that the steel yields; its strain will show whether it does.")
    T = forces(f.steel_force, As=steel.As, fs=fy)
    Cs: tuple[float, ...] = ()
    if piece:
        Cs = _compression_forces(forces, problem, piece, [fy] * len(steel.compression))
        if sum(Cs) >= T:
            return None
    a, Cc, Cf = _block_that_balances(forces, problem, T, Cs)

    strains = _under_strains(sheet)
    c = strains(f.axis_from_block, a=a, beta1=problem.beta1)
    tension, compression = _layers(strains, problem, a, c)
    layers = tension + compression
    for layer in layers:
        if not layer.yields:
            return _Refuted(a, c, layers)
    return Balance(a, c, T, Cc, Cf, *_strains_and_stresses(tension), *_strains_and_stresses(compression), Cs)


def _block_that_balances(sheet: Sheet, problem: FlexureProblem, T: float, Cs: Sequence[float]) -> _Block:
    """The block that takes what the compression steel leaves of T. It is first tried within the flange."""
    section, fc, fy = problem.section, problem.materials.fc, problem.materials.fy
    Cc = sheet(f.force_left_for_concrete, T=T, Cs=Cs) if Cs else sheet(f.balancing_force, T=T)
    flange = section.compression_flange
    if not flange:
        say_if_flange_is_idle(sheet, section)
        return _Block(sheet(f.block_for_force, C=Cc, fc=fc, b=section.bw), Cc, None)

    mark = sheet.mark()
    a = sheet(
        f.block_for_force.named("a", "Depth of the block, if it lies within the flange"), C=Cc, fc=fc, b=flange.bf
    )
    if not sheet(f.block_in_web, a=a, hf=flange.hf):
        return _Block(a, Cc, None)
    sheet.discard(mark, mark + 1, keeping=("a",))
    sheet.say(TWO_COUPLES)
    Cf = sheet(f.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
    Cw = sheet(f.force_left_for_web, Asw=_split_steel(sheet, problem.steel.As, Cf, fy), fy=fy, Cs=Cs)
    a = sheet(f.block_for_force.named("a", "Depth of the block in the web"), C=Cw, fc=fc, b=section.bw)
    return _Block(a, Cw, Cf)


def _split_steel(sheet: Sheet, As: float, Cf: float, fs: float) -> float:
    """Asw: what is left of the steel once a part of it, Asf, has balanced the flange's overhangs (22.2)."""
    return sheet(f.remaining_steel, As=As, Asf=sheet(f.steel_for_force, C=[Cf], fs=fs))


def _why_it_fails(sheet: Sheet, trial: _Refuted | None, piece: Piece) -> str:
    """A layer that falls short in the trial may yield in the end, so one that stays elastic is named first."""
    if trial is None:
        return "The steel cannot all yield: at fy, the compression steel would leave the concrete nothing to carry."
    short = [(layer, state) for layer, state in zip(trial.layers, piece.states, strict=True) if not layer.yields]
    layer = next((layer for layer, state in short if state == "elastic"), short[0][0])
    depths = f"a = {sheet.show(trial.a, LENGTH)} and c = {sheet.show(trial.c, LENGTH)}"
    outcome = f"The strain in {layer.name} would then be {sheet.show(layer.strain)}, which is under εy."
    if layer.strain < 0:
        outcome = f"That would put {layer.name} on the other side of the neutral axis."
    return f"If all the steel yielded, C = T would give {depths}. {outcome}"


def _solve_piece(sheet: Sheet, problem: FlexureProblem, piece: Piece, trial: _Refuted | None) -> Balance:
    """The balance as the root of C = T, with each layer in the state that `piece` gives it."""
    section, fc = problem.section, problem.materials.fc
    flange = section.compression_flange
    axis = sheet.under("Neutral axis", "Find the depth c at which C = T as the concrete crushes.")
    Cf = None
    if flange and piece.in_web:
        axis.say("Take the block to reach the web, with the overhangs fully compressed; its depth will confirm this.")
        Cf = axis(f.overhang_force, fc=fc, bf=flange.bf, bw=section.bw, hf=flange.hf)
    say_if_flange_is_idle(axis, section)
    k2, k1, k0 = _quadratic(axis.aside(), problem, piece, Cf)
    axis.say(lambda: _why_it_fails(sheet, trial, piece))
    if flange and not piece.in_web:
        axis.say("Take the block to lie within the flange; its depth will confirm this.")
    axis.say(lambda: equilibrium_in_c(sheet, problem, piece, Cf, (k2, k1, k0)))
    c = axis(f.positive_root, k2=k2, k1=k1, k0=k0)
    a = axis(f.block_from_axis, beta1=problem.beta1, c=c)
    if flange:
        axis(f.block_in_web, a=a, hf=flange.hf)

    strains = _under_strains(sheet)
    tension, compression = _layers(strains, problem, a, c)
    eps_s, stresses = _strains_and_stresses(tension)
    eps_comp, fs_comp = _strains_and_stresses(compression)
    fs = list(stresses)
    for i, inside in enumerate(piece.displacing[: len(fs)]):
        if inside:  # a middle layer of a much over-reinforced section
            fs[i] = strains(f.net_of_concrete.named(numbered("fs_net", i)), fs=fs[i], fc=fc)

    forces = sheet.under("Forces", "Find each force at that depth c; they must balance, which checks the root.")
    T = _tension(forces, problem, fs, Cf)
    if Cf:
        Cc = forces(f.block_force.named("Cw", "Force in the web's block"), fc=fc, b=section.bw, a=a)
    elif compression:
        Cc = forces(f.block_force, fc=fc, b=section.b, a=a)
    else:
        Cc = forces(f.block_force.named("C", "Compression in the concrete, which equals T"), fc=fc, b=section.b, a=a)
    Cs = _compression_forces(forces, problem, piece, fs_comp)
    if sheet.keeps_steps and (Cf or Cs):
        forces(f.total_compression, parts=[Cf, Cc, *Cs] if Cf else [Cc, *Cs])
    return Balance(a, c, T, Cc, Cf, eps_s, tuple(fs), eps_comp, fs_comp, Cs)


def _quadratic(sheet: Sheet, problem: FlexureProblem, piece: Piece, Cf: float | None) -> tuple[float, float, float]:
    """k2, k1 and k0: the terms of C = T, once it is multiplied by c."""
    section, steel, materials = problem.section, problem.steel, problem.materials
    elastic = piece.those(steel, "elastic")
    k2 = sheet(f.quadratic_term, fc=materials.fc, b=section.bw if Cf else section.b, beta1=problem.beta1)
    k1 = sheet(
        f.linear_term,
        As_elastic=[layer.As for layer in elastic],
        Es=materials.Es,
        As_pushing=[layer.As for layer in piece.those(steel, "pushing")],
        As_pulling=[layer.As for layer in piece.those(steel, "pulling")],
        fy=materials.fy,
        As_displacing=[layer.As for layer, inside in zip(steel.layers, piece.displacing, strict=True) if inside],
        fc=materials.fc,
        Cf=[Cf] if Cf else [],
    )
    k0 = sheet(f.constant_term, Es=materials.Es, As=[x.As for x in elastic], d=[x.depth for x in elastic])
    return k2, k1, k0


def _under_strains(sheet: Sheet) -> Sheet:
    return sheet.under("Strains", "Strain runs in a straight line from 0.003 at the crushing face, through zero at c.")


def _layers(sheet: Sheet, problem: FlexureProblem, a: float, c: float) -> tuple[list[LayerState], list[LayerState]]:
    """The state of each layer of the tension steel, and of the compression steel."""
    steel = problem.steel
    tension = [tension_layer(sheet, problem, i, c) for i in range(len(steel.tension))]
    compression = []
    for i, layer in enumerate(steel.compression):
        compression.append(compression_layer(sheet, problem, i, c))
        if sheet.keeps_steps and problem.materials.deduct_displaced:  # the title of its force says as much
            sheet.aside()(f.inside_block.named(numbered("displaces", i)), d_comp=layer.depth, a=a)
    return tension, compression


def _strains_and_stresses(layers: list[LayerState]) -> tuple[tuple[float, ...], tuple[float, ...]]:
    if not layers:
        return (), ()
    _, strains, _, stresses = zip(*layers, strict=True)
    return strains, stresses


def _tension(sheet: Sheet, problem: FlexureProblem, stresses: list[float], Cf: float | None) -> float:
    """T. The steel's mean stress, and its parts for flange and web, are results that the working does not use."""
    steel = problem.steel
    fs = stresses[0]
    if len(set(stresses)) == 1:
        T = sheet(f.steel_force, As=steel.As, fs=fs)
    else:
        areas = [layer.As for layer in steel.tension]
        T = sheet(f.force_of_layers, As=areas, fs=stresses)
        fs = sheet.aside()(f.mean_stress, As=areas, fs=stresses)
    if Cf and sheet.keeps_steps:
        _split_steel(sheet.aside(), steel.As, Cf, fs)
    return T


def _compression_forces(
    sheet: Sheet, problem: FlexureProblem, piece: Piece, stresses: Sequence[float]
) -> tuple[float, ...]:
    steel = problem.steel
    displacing = piece.displacing[len(steel.tension) :]
    forces = []
    for i, (layer, fs) in enumerate(zip(steel.compression, stresses, strict=True)):
        title = "Force in the compression steel, less that of the concrete it displaces" if displacing[i] else None
        rule = f.compression_steel_force.named(numbered("Cs", i), title)
        forces.append(sheet(rule, As_comp=layer.As, fs_comp=fs, fc=[problem.materials.fc] if displacing[i] else []))
    return tuple(forces)
