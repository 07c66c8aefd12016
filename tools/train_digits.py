"""Train quizgen/scan/digits.onnx. Needs torch, onnx and the MNIST files.

python -m tools.train_digits MNIST_FOLDER quizgen/scan/digits.onnx

The shipped model had 19,617 steps in 75 minutes.
It learns from MNIST's training digits (LeCun, Cortes and Burges) and from drawn strokes.
With --checkpoint FILE, the same command takes up a run that was interrupted.
"""

import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import nn

from benchmarks.scan.european import european
from benchmarks.scan.mnist import load_digits
from quizgen.scan.cells import CLOSE_UP, DIGIT_FORMS, EUROPEAN_ODDS
from tools.networks import export, layer, training_parser, use_one_core
from tools.training_rows import BOXES, digit_row, warped

BATCH = 96
DIGITS_PER_ROUND = 9600
SHOWINGS = 3  # of each close-up, as making one costs a third as much as learning from it
DRAWN_SHARE = 0.06


def network() -> nn.Module:
    return nn.Sequential(
        layer(1, 32, size=5, stride=2),
        layer(32, 64),
        layer(64, 64),
        nn.MaxPool2d(2),
        layer(64, 96),
        layer(96, 96),
        layer(96, 128, stride=2),
        nn.Flatten(),
        nn.Linear(128 * 4 * 4, 96, bias=False),
        nn.BatchNorm1d(96),
        nn.ReLU(inplace=True),
        nn.Linear(96, len(DIGIT_FORMS)),
    )


def examples(mnist: Path, split: str, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Images, and their places in DIGIT_FORMS."""
    digits = load_digits(mnist, split)
    adorned = european(digits, rng)
    groups = [*digits.values(), adorned["1"], adorned["7"]]
    return np.concatenate(groups), np.repeat(range(len(groups)), [len(g) for g in groups])


def written(
    images: np.ndarray, forms: np.ndarray, drawn: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    digits = [
        (DIGIT_FORMS[form], None if by_strokes else image)
        for image, form, by_strokes in zip(images, forms, drawn, strict=True)
    ]
    starts = range(0, len(digits), BOXES)
    return np.concatenate([digit_row(digits[start : start + BOXES], rng) for start in starts])


def shaken(close_ups: torch.Tensor) -> torch.Tensor:
    """Each a little moved, turned, stretched and bent, and some with a gap in a stroke."""
    count = len(close_ups)
    frames = torch.eye(2, 3) + 0.04 * torch.randn(count, 2, 3)
    grid = nn.functional.affine_grid(frames, close_ups.shape, align_corners=False)
    coarse = 0.05 * torch.rand(count, 1, 1, 1) * torch.randn(count, 2, 5, 5)
    bend = nn.functional.interpolate(coarse, size=CLOSE_UP, mode="bilinear").permute(0, 2, 3, 1)
    moved = nn.functional.grid_sample(close_ups, grid + bend, align_corners=False)
    gaps = (grid - (1.4 * torch.rand(count, 1, 1, 2) - 0.7)).square().sum(-1)
    return moved * (gaps > 0.12 * (torch.rand(count, 1, 1) - 0.7))[:, None]


def batches(
    images: np.ndarray, forms: np.ndarray, difficulty: np.ndarray, rng: np.random.Generator
) -> Iterator[tuple[torch.Tensor, torch.Tensor, np.ndarray]]:
    """Close-ups, their forms, and which image each shows, or -1. Hard ones come more often."""
    while True:
        odds = np.where(forms < 10, 1, EUROPEAN_ODDS)
        weights = (0.08 + difficulty) * odds / np.bincount(forms)[forms]
        chosen = rng.choice(len(forms), DIGITS_PER_ROUND, p=weights / weights.sum())
        # The drawn 1 and 7 are European.
        drawn = (rng.random(len(chosen)) < DRAWN_SHARE) & ~np.isin(forms[chosen], (1, 7))
        drawn |= (rng.random(len(chosen)) < 0.25) & (forms[chosen] >= 10)
        close_ups = written(warped(images[chosen], rng), forms[chosen], drawn, rng)
        inputs, labels = torch.from_numpy(close_ups[:, None]), torch.from_numpy(forms[chosen])
        for _ in range(SHOWINGS):
            for some in rng.permutation(len(chosen)).reshape(-1, BATCH):
                yield shaken(inputs[some]), labels[some], np.where(drawn, -1, chosen)[some]


def digit_errors(scores: torch.Tensor, forms: torch.Tensor) -> torch.Tensor:
    """The probability given to other digits. The other form of the same digit is no error."""
    digits = torch.tensor([int(digit) for digit in DIGIT_FORMS])
    return (scores.detach().softmax(1) * (digits != digits[forms, None])).sum(1)


def train(mnist: Path, target: Path, minutes: float, seed: int, checkpoint: Path | None) -> None:
    saved = torch.load(checkpoint) if checkpoint and checkpoint.exists() else {}
    done = saved.get("step", 0)
    torch.manual_seed(seed + done)
    rng = np.random.default_rng(seed + done)
    tune_images, tune_forms = examples(mnist, "tune", rng)
    order = rng.permutation(len(tune_forms))[: len(tune_forms) // BOXES * BOXES]
    none_drawn = np.zeros(len(order), bool)
    tune_inputs = written(tune_images[order], tune_forms[order], none_drawn, rng)[:, None]
    images, forms = examples(mnist, "train", rng)
    difficulty = np.full(len(forms) + 1, 0.1)  # the last stands for all that are drawn
    model = network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.1, fused=True)
    if saved:
        model.load_state_dict(saved["model"])
        difficulty[:] = saved["difficulty"].numpy()
    start = time.monotonic() - saved.get("seconds", 0)
    lessons = batches(images, forms, difficulty[:-1], rng)
    for step, (inputs, labels, sources) in enumerate(lessons, done + 1):
        progress = min(1, (time.monotonic() - start) / 60 / minutes)
        scores = model(inputs)
        loss = nn.functional.cross_entropy(scores, labels, label_smoothing=0.02)
        optimiser.param_groups[0]["lr"] = 1.5e-3 * min((step - done) / 200, 1 - progress)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        # Capped, or MNIST's few wrong labels would crowd out the rest.
        errors = digit_errors(scores, labels).clamp(max=0.5).numpy()
        difficulty[sources] += 0.15 * (errors - difficulty[sources])
        if checkpoint and step % 500 == 0:
            state = {"model": model.state_dict(), "difficulty": torch.from_numpy(difficulty)}
            torch.save({**state, "step": step, "seconds": time.monotonic() - start}, checkpoint)
        if step % 5000 == 0 or progress == 1:
            with torch.no_grad():
                parts = torch.from_numpy(tune_inputs).split(256)
                scores = torch.cat([model.eval()(part) for part in parts])
            wrong = digit_errors(scores, torch.from_numpy(tune_forms[order])) > 0.5
            print(f"step {step}: {wrong.float().mean():.2%} of tuning digits wrong", flush=True)
            export(model, (CLOSE_UP, CLOSE_UP), target)
            model.train()
        if progress == 1:
            return


if __name__ == "__main__":
    parser = training_parser(__doc__)
    parser.add_argument("--minutes", type=float, default=75)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--checkpoint", type=Path)
    options = parser.parse_args()
    use_one_core()
    train(options.mnist, options.target, options.minutes, options.seed, options.checkpoint)
